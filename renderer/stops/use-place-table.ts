import { useMemo } from 'react';
import { addDepot, addStops, nextDepotId, stopIdMaker } from '../../src/editing/places';
import { t } from '../../src/messages';
import { placesOf } from '../../src/model/places';
import type { Scenario } from '../../src/model/scenario';
import { useShownColumns } from '../grid/shown-columns';
import { indexRows, type Column, type Row, type Table } from '../grid/table';
import { useFormat, useSettledScenario } from '../state';
import { useSteady } from '../ui/use-steady';
import { deleteByIds } from './actions';
import { placeColumns } from './place-columns';
import { useSurface } from './surface';
import { tableShapeOf } from './table-shape';

const [DEPOTS, STOPS] = [['depots'], ['stops']];
const LONGEST_NAME = 60;

const placeRowsOf = indexRows(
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
      prompt: t('Type a depot…'),
    });
  }
  const index = scenario.stops.length;
  rows.push({
    key: stopIdMaker(scenario)(),
    list: STOPS,
    index,
    item: {},
    prompt: t('Type a stop…'),
  });
  return rows;
}

export function placeTitle({ list, index, item }: Row): string {
  const params = { row: index + 1, name: String(item.name || item.id).slice(0, LONGEST_NAME) };
  return list[0] === 'depots'
    ? t('Depot in row {row, number} ({name})', params)
    : t('Stop in row {row, number} ({name})', params);
}

/** `all` has the hidden columns too. */
export function usePlaceTable(editCurve: (row: Row) => void): { table: Table; all: Column[] } {
  const scenario = useSettledScenario();
  const shape = useSteady(useMemo(() => tableShapeOf(scenario), [scenario]));
  const surface = useSurface();
  const format = useFormat();
  const all = useMemo(
    () => placeColumns({ ...shape, surface, format, editCurve }),
    [shape, surface, format, editCurve],
  );
  const columns = useShownColumns(
    'stops',
    all,
    useMemo(() => placesOf(scenario), [scenario]),
  );
  const table = useMemo(
    (): Table => ({
      name: t('Depots and stops'),
      columns,
      isImported: true,
      rowsOf: placeRowsOf,
      titleOf: placeTitle,
      grow(draft, list, count) {
        if (list === DEPOTS) addDepot(draft, {});
        else
          addStops(
            draft,
            Array.from({ length: count }, () => ({})),
          );
      },
      remove: (rows) => deleteByIds(new Set(rows.map(({ key }) => key))),
    }),
    [columns],
  );
  return { table, all };
}
