import { useMemo } from 'react';
import { addDepot, addStops, nextDepotId, stopIdMaker } from '../../src/editing/places';
import type { Scenario } from '../../src/model/scenario';
import { capitalised } from '../../src/model/text';
import { vocabularyOf } from '../../src/model/vocabulary';
import { indexRows, type Column, type Row, type Table } from '../grid/table';
import { useFormat, useScenario } from '../state';
import { deleteByIds } from './actions';
import { EXTRA_COLUMNS, placeColumns } from './place-columns';
import { useSurface } from './surface';

const [DEPOTS, STOPS] = [['depots'], ['stops']];

export const placeRowsOf = indexRows(
  ({ depots, stops }) => [
    [DEPOTS, depots],
    [STOPS, stops],
  ],
  ({ id }) => id,
);

/**
 * The depots and stops that are not hidden, with a row to type a new stop in, and one for the first
 * depot. A new row has the key of the id that it will get, so the cursor stays in it as it fills.
 */
export function typableRows(scenario: Scenario, hidden: ReadonlySet<string>): Row[] {
  const rows = [...placeRowsOf(scenario).values()].filter(({ key }) => !hidden.has(key));
  if (scenario.depots.length === 0) {
    rows.unshift({
      key: nextDepotId(scenario),
      list: DEPOTS,
      index: 0,
      item: {},
      prompt: 'Type a depot…',
    });
  }
  const prompt = `Type a ${vocabularyOf(scenario).stop}…`;
  rows.push({
    key: stopIdMaker(scenario)(),
    list: STOPS,
    index: scenario.stops.length,
    item: {},
    prompt,
  });
  return rows;
}

/** The extra columns that hold something. */
export function filledColumns({ stops, depots }: Scenario): string[] {
  const places: Row['item'][] = [...depots, ...stops];
  return EXTRA_COLUMNS.filter(
    (key) => key !== 'id' && places.some((place) => place[key] !== undefined),
  );
}

/** `shown` lists the extra columns to show, with commas between. `all` has the hidden ones too. */
export function usePlaceTable(
  shown: string,
  editCurve: (row: Row) => void,
): { table: Table; all: Column[] } {
  const kind = useScenario((scenario) => scenario.kind);
  const startTime = useScenario((scenario) => scenario.startTime);
  const serviceMinutes = useScenario((scenario) => scenario.serviceMinutes);
  const surface = useSurface();
  const format = useFormat();

  return useMemo(() => {
    const all = placeColumns({ kind, startTime, serviceMinutes, surface, format, editCurve });
    const hidden: string[] = EXTRA_COLUMNS.filter((key) => !shown.split(',').includes(key));
    const table: Table = {
      name: 'Depots and stops',
      columns: all.filter(({ key }) => !hidden.includes(key)),
      rowsOf: placeRowsOf,
      titleOf({ list, index, item }) {
        const noun = list === DEPOTS ? 'Depot' : capitalised(vocabularyOf({ kind }).stop);
        return `${noun} in row ${index + 1} (${String(item.name || item.id).slice(0, 60)})`;
      },
      grow(draft, list, count) {
        if (list === DEPOTS) addDepot(draft, {});
        else
          addStops(
            draft,
            Array.from({ length: count }, () => ({})),
          );
      },
      remove: (rows) => deleteByIds(new Set(rows.map(({ key }) => key))),
    };
    return { table, all };
  }, [kind, startTime, serviceMinutes, surface, format, editCurve, shown]);
}
