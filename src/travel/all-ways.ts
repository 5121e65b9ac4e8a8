import { t } from '../messages';
import { InputError, Stopped } from '../model/errors';
import { MAX_TABLE_PLACES } from '../model/limits';
import { NONE } from '../model/problem';
import { defineTask, withShared, type Shared } from '../workers/task';
import { QuickestWays, type LinkGraph } from './link-graph';
import type { Travel, TravelContext } from './travel-model';

/** Arcs scanned by one task: enough to be worth a message, few enough to show progress. */
const ARCS_PER_TASK = 5e7;
/** Taking a node from the queue costs about as much as scanning this many. */
const ARCS_PER_NODE = 50;

export const wayRowsTask = defineTask(
  'way-rows',
  (input: { graph: Shared<LinkGraph>; first: number; count: number }, context) => {
    const graph = context.read(input.graph);
    const size = graph.placeCount;
    const ways = new QuickestWays(graph);
    const minutes = new Float64Array(input.count * size);
    const km = graph.km && new Float64Array(minutes.length);
    let passesAny = false;
    for (let row = 0; row < input.count; row++) {
      const source = input.first + row;
      ways.search(source);
      minutes.set(ways.minutes.subarray(0, size), row * size);
      km?.set(ways.km.subarray(0, size), row * size);
      passesAny ||= ways.previous.subarray(0, size).some((at) => at !== NONE && at !== source);
    }
    return { minutes, km, passesAny };
  },
);

export const passedTask = defineTask(
  'passed-on-the-way',
  (input: { graph: Shared<LinkGraph>; legs: [number, number][] }, context) => {
    const ways = new QuickestWays(context.read(input.graph));
    return input.legs.map(([from, to]) => ways.between(from, to));
  },
);

/** The quickest way between every two places. `ids` names the graph's nodes. */
export async function allQuickestWays(
  graph: LinkGraph,
  ids: string[],
  { workers, signal, report }: TravelContext,
): Promise<Travel> {
  const size = graph.placeCount;
  const minutes = new Float64Array(size * size);
  const km = graph.km && new Float64Array(size * size);
  const rowsPerTask = Math.ceil(
    ARCS_PER_TASK / (graph.head.length + ARCS_PER_NODE * ids.length + 1),
  );
  let rowsDone = 0;
  let passesAny = false;

  await withShared(workers, graph, (shared) =>
    Promise.all(
      Array.from({ length: Math.ceil(size / rowsPerTask) }, async (_, task) => {
        const first = task * rowsPerTask;
        const count = Math.min(rowsPerTask, size - first);
        const rows = await workers.run(wayRowsTask, { graph: shared, first, count }, { signal });
        if (signal?.aborted) throw new Stopped();
        minutes.set(rows.minutes, first * size);
        if (rows.km) km?.set(rows.km, first * size);
        passesAny ||= rows.passesAny;
        rowsDone += count;
        report?.(t('Finding the quickest ways'), rowsDone / size);
      }),
    ),
  );

  const describeLegs: Travel['describeLegs'] = async (legs, context) => {
    const passed = await withShared(context.workers, graph, (shared) =>
      context.workers.run(passedTask, { graph: shared, legs }, { signal: context.signal }),
    );
    return passed.map((nodes) => (nodes.length > 0 ? { via: nodes.map((node) => ids[node]) } : {}));
  };
  return { table: { kind: 'matrix', size, minutes, km }, ...(passesAny ? { describeLegs } : {}) };
}

/** Numbers the places, and after them every other id that a table names. */
export function numberNodes(placeIds: string[], named: string[]): Map<string, number> {
  return new Map([...new Set([...placeIds, ...named])].map((id, node) => [id, node]));
}

export function assertTableFits(places: number): void {
  if (places <= MAX_TABLE_PLACES) return;
  const message = t(
    'There are {count, number} places, and the limit for a table of travel times is {limit, number}. Split the scenario, or plan on straight lines.',
    { count: places, limit: MAX_TABLE_PLACES },
  );
  throw new InputError([{ message, path: ['travel'] }]);
}
