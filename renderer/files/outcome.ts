import { Immer } from 'immer';
import { takeOrders } from '../../src/formats/merge/orders';
import { addPinnedVehicles, mergeStops, type ImportMode } from '../../src/formats/merge/stops';
import { attachTravel } from '../../src/formats/merge/travel';
import { countRows } from '../../src/formats/problem-lines';
import { blockingQuestions, type Reading } from '../../src/formats/reading';
import { t } from '../../src/messages';
import { InputError } from '../../src/model/errors';
import { placesOf } from '../../src/model/places';
import type { Scenario } from '../../src/model/scenario';

const { produce } = new Immer({ autoFreeze: false });

export type ImportOutcome =
  { scenario: Scenario; summary: string; warnings: string[] } | { obstacle: string };

/**
 * The scenario that an import would give, so that the preview says exactly what will happen.
 * Addresses were looked up in `network`, whose roads the scenario then takes if it has none.
 */
export function importOutcomeOf(
  base: Scenario,
  reading: Reading,
  mode: ImportMode,
  network?: string,
): ImportOutcome {
  const file = reading.scenario;
  if (blockingQuestions(reading).length > 0)
    return { obstacle: t('Answer the marked question first.') };
  if (reading.kind === 'scenario') {
    const summary = t('Opens as a new scenario of {count, plural, one {# stop} other {# stops}}.', {
      count: file.stops.length,
    });
    return { scenario: file, summary, warnings: [] };
  }
  if (placesOf(file).length === 0) return { obstacle: t('There is nothing to import yet.') };
  const lines: string[] = [];
  const warnings: string[] = [];
  try {
    const scenario = produce(base, (draft) => {
      const { travel } = file;
      if (travel?.model === 'matrix' || travel?.model === 'links') {
        if (base.stops.length === 0) lines.push(...mergeStops(draft, reading, 'update'));
        lines.push(t('Travel times will come from this table.'), ...attachTravel(draft, travel));
      } else if (mode === 'orders') {
        const day = takeOrders(draft, reading);
        addPinnedVehicles(draft);
        lines.push(...day.summary);
        warnings.push(...day.warnings);
      } else lines.push(...mergeStops(draft, reading, mode));
      if (
        network &&
        (draft.travel?.model ?? 'straight') === 'straight' &&
        file.stops.some(({ located }) => located)
      ) {
        draft.travel = { model: 'roads', network, boatsRoundLand: true };
        lines.push(t('Vehicles will drive on the roads of {name}.', { name: network }));
      }
    });
    const { leftOut: count } = countRows(reading.problems);
    if (count > 0)
      lines.push(t('Leaves out {count, plural, one {# row} other {# rows}}.', { count }));
    return { scenario, summary: lines.join(' '), warnings };
  } catch (error) {
    if (error instanceof InputError) return { obstacle: error.message };
    throw error;
  }
}
