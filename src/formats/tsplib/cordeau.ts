import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { MAX_VEHICLES } from '../../model/limits';
import { tooManyVehicles } from '../limits';
import {
  assertFewLines,
  assertWidth,
  dataLine,
  linesOf,
  sectionsOfNodes,
  type Sections,
} from './sections';

/** By the first number of the file. The others are periodic or site-dependent problems. */
const PROBLEMS = new Map([
  [0, { severalDepots: false, windows: false }],
  [2, { severalDepots: true, windows: false }],
  [4, { severalDepots: false, windows: true }],
  [6, { severalDepots: true, windows: true }],
]);

/** Number, x, y, service time and demand. Visit patterns follow, and a window ends the line. */
const LEAST_NODE_WIDTH = 5;

/**
 * Cordeau's layout, as the VRPLIB that says the same: a line of counts, each depot's longest route
 * and capacity, and the nodes. One depot comes before the stops, and several come after them.
 */
export function splitCordeau(text: string): Sections {
  assertFewLines(text);
  const [head, ...rest] = linesOf(text).map(({ content, line }) => dataLine(content, line));
  const [type, vehiclesEach, stopCount, depotCount] = head.values;
  const problem = PROBLEMS.get(type);
  if (!problem) {
    throw new InputError(
      t(
        'This is Cordeau’s layout for problem type {type}, whose visit patterns cannot be planned. Types 0, 2, 4 and 6 can be read.',
        { type },
      ),
    );
  }
  const limits = rest.slice(0, depotCount).map((line) => assertWidth(line, 2));
  const nodes = rest.slice(depotCount);
  const expected = stopCount + (problem.severalDepots ? depotCount : 1);
  if (nodes.length !== expected) {
    throw new InputError(
      t('The first line promises {expected, number} nodes, but there are {count, number}.', {
        expected,
        count: nodes.length,
      }),
    );
  }
  const sections = sectionsOfNodes(
    nodes.map((node) => {
      const least = LEAST_NODE_WIDTH + (problem.windows ? 2 : 0);
      const values = assertWidth(node, Math.max(least, node.values.length));
      const [number, x, y, service, demand] = values;
      const window = problem.windows ? values.slice(-2) : undefined;
      return { line: node.line, number, x, y, service, demand, window };
    }),
  );

  const depots = problem.severalDepots ? nodes.slice(stopCount) : nodes.slice(0, 1);
  const count = vehiclesEach * depots.length;
  if (count > MAX_VEHICLES) throw tooManyVehicles(count);
  const perVehicle = (name: string, valueAt: (depot: number) => number): void => {
    const lines = Array.from({ length: count }, (_, i) => ({
      line: head.line,
      values: [i + 1, valueAt(Math.floor(i / vehiclesEach))],
    }));
    sections.data.set(name, lines);
  };
  sections.data.set(
    'DEPOT_SECTION',
    depots.map(({ line, values }) => ({ line, values: values.slice(0, 1) })),
  );
  perVehicle('VEHICLES_DEPOT_SECTION', (depot) => depots[depot].values[0]);
  perVehicle('CAPACITY_SECTION', (depot) => limits[depot][1]);
  const durations = limits.map(([duration]) => duration).filter((duration) => duration > 0);
  if (durations.length > 0)
    sections.keywords.set('VEHICLES_MAX_DURATION', String(Math.min(...durations)));
  return sections;
}
