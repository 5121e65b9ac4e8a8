import { t } from '../messages';
import { InputError, type Fault } from '../model/errors';
import { labelOf, placesOf } from '../model/places';
import type { Place } from '../model/scenario';
import type { TravelSpecOf } from '../model/travel-spec';
import { assertTableFits, allQuickestWays, numberNodes } from './all-ways';
import { buildLinkGraph } from './link-graph';
import type { Travel, TravelModel } from './travel-model';

type Matrix = TravelSpecOf<'matrix'>;

/** Times from a table. An id that is no stop or depot can still be passed on the way. */
export const matrixTravel: TravelModel<Matrix> = (scenario, matrix, context) => {
  const places = placesOf(scenario);
  assertTableFits(Math.max(places.length, matrix.ids.length));
  const faults = [...idFaults(matrix, places), ...shapeFaults(matrix)];
  if (faults.length === 0) faults.push(...kmFaults(matrix));
  if (faults.length > 0) throw new InputError(faults);

  const placeIds = places.map(({ id }) => id);
  if (matrix.direct) return asItStands(matrix, placeIds);

  const nodes = numberNodes(placeIds, matrix.ids);
  const nodeAt = matrix.ids.map((id) => nodes.get(id)!);
  const counts = { places: places.length, nodes: nodes.size };
  const graph = buildLinkGraph(counts, matrix.km !== undefined, (add) => {
    matrix.minutes.forEach((row, i) =>
      row.forEach((minutes, j) => {
        if (minutes !== null && i !== j) add(nodeAt[i], nodeAt[j], minutes, matrix.km?.[i][j] ?? 0);
      }),
    );
  });
  return allQuickestWays(graph, [...nodes.keys()], context);
};

function asItStands({ ids, minutes, km }: Matrix, placeIds: string[]): Travel {
  const rowOf = new Map(ids.map((id, row) => [id, row]));
  const rows = placeIds.map((id) => rowOf.get(id)!);
  const size = rows.length;
  const pick = (table: Matrix['minutes']): Float64Array => {
    const picked = new Float64Array(size * size);
    for (let from = 0; from < size; from++) {
      const row = table[rows[from]];
      for (let to = 0; to < size; to++) {
        if (to !== from) picked[from * size + to] = row[rows[to]] ?? Infinity;
      }
    }
    return picked;
  };
  return { table: { kind: 'matrix', size, minutes: pick(minutes), km: km ? pick(km) : null } };
}

function* idFaults({ ids }: Matrix, places: Place[]): Generator<Fault> {
  const firstUse = new Map<string, number>();
  for (const [index, id] of ids.entries()) {
    const earlier = firstUse.get(id);
    if (earlier === undefined) firstUse.set(id, index);
    else {
      const message = t('The travel table lists “{id}” twice, as ids {first} and {second}.', {
        id,
        first: earlier + 1,
        second: index + 1,
      });
      yield { path: ['travel', 'ids', index], message };
    }
  }
  for (const place of places.filter(({ id }) => !firstUse.has(id))) {
    const message = t(
      'The travel table has no times for {place}. Add “{id}” to its ids, with a row and a column.',
      { place: labelOf(place), id: place.id },
    );
    yield { path: ['travel', 'ids'], message };
  }
}

function* shapeFaults(matrix: Matrix): Generator<Fault> {
  const { ids } = matrix;
  const needed = ids.length;
  for (const name of ['minutes', 'km'] as const) {
    const rows = matrix[name];
    if (rows && rows.length !== ids.length) {
      const message = t(
        'The travel table’s {field} has {count} rows, but needs {needed}: one for each id.',
        { field: name, count: rows.length, needed },
      );
      yield { path: ['travel', name], message };
      continue;
    }
    for (const [row, { length }] of rows?.entries() ?? []) {
      if (length === ids.length) continue;
      const message = t(
        'Row {row} ({id}) of the travel table’s {field} has {count} entries, but needs {needed}: one for each id.',
        { row: row + 1, id: ids[row], field: name, count: length, needed },
      );
      yield { path: ['travel', name, row], message };
    }
  }
}

function* kmFaults({ ids, minutes, km }: Matrix): Generator<Fault> {
  for (const [i, row] of km?.entries() ?? []) {
    const j = row.findIndex((length, to) => length === null && to !== i && minutes[i][to] !== null);
    if (j < 0) continue;
    const message = t('The travel table gives minutes but no km from {from} to {to}.', {
      from: ids[i],
      to: ids[j],
    });
    yield { path: ['travel', 'km', i, j], message };
  }
}
