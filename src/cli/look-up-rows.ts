import { resolve } from 'node:path';
import { lookUpAddresses } from '../addresses/look-up';
import { exactnessText, knownPoints, placeRows, queriesOf } from '../formats/place-rows';
import { problemLines } from '../formats/problem-lines';
import type { Reading } from '../formats/reading';
import { columnsText } from '../formats/wording';
import { t } from '../messages';
import { InputError } from '../model/errors';
import { placesOf } from '../model/places';
import { runWithWorkers } from './run-with-workers';

/** Places rows by their addresses or names: in the extract, or without one among the world's towns. */
export async function lookUpRows(reading: Reading, roads: string | undefined): Promise<Reading> {
  const near = knownPoints(placesOf(reading.scenario).reverse());
  const matches = await runWithWorkers(1, (workers, signal) =>
    lookUpAddresses(
      queriesOf(reading),
      roads ?? null,
      { workers, signal, networkFile: (name) => resolve(name) },
      near,
    ),
  );
  const placed = placeRows(reading, matches);
  const notes = [exactnessText(placed)];
  if (roads === undefined && matches.some(({ found }) => !found)) {
    const advice = t(
      'To look up addresses and small places, load an OpenStreetMap extract of the area with --roads EXTRACT.',
    );
    if (placed.scenario.stops.length === 0) {
      const columns = columnsText(reading.layout!.columns);
      const sentences = [
        t('No column gives the position.'),
        columns,
        advice,
        t('If there are positions, name their columns with --column lat=NAME --column lon=NAME.'),
      ];
      const doubts = matches.some(({ candidates }) => candidates.length > 0)
        ? problemLines(placed.problems)
        : [];
      throw new InputError([sentences.join(' '), ...doubts].map((message) => ({ message })));
    }
    notes.push(advice);
  }
  return { ...placed, notes: [...placed.notes, ...notes.filter((note) => note !== null)] };
}
