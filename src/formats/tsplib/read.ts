import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { parseScenario } from '../../model/parse-scenario';
import type { Period, Scenario } from '../../model/scenario';
import { countCostOnly } from '../cost-only';
import { quoted } from '../wording';
import type { Conventions } from './conventions';
import { coordinateCount, travelOf } from './distances';
import { COST_SECTIONS, ignoredLimits, vehiclesOf, type FleetNeeds } from './fleet';
import {
  numberedLines,
  numberKeyword,
  splitSections,
  wordKeyword,
  type Sections,
} from './sections';

/** Files of these types hold no stops with distances between them. */
const OTHER_PROBLEMS = ['TOUR', 'HCP', 'SOP'];

const KNOWN_SECTIONS = new Set(
  [
    'NODE_COORD',
    'DISPLAY_DATA',
    'EDGE_WEIGHT',
    'DEPOT',
    'DEMAND',
    'TIME_WINDOW',
    'SERVICE_TIME',
    'CAPACITY',
    'VEHICLES_DEPOT',
  ].map((name) => `${name}_SECTION`),
);

interface Benchmark {
  scenario: Scenario;
  warnings: string[];
}

/** Reads TSPLIB or VRPLIB. Ids are node numbers, and a unit of distance is a minute and a km. */
export function readTsplib(text: string, conventions: Conventions = {}): Benchmark {
  return readSections(splitSections(text), conventions);
}

export function readSections(
  sections: Sections,
  { costOnly = false, rounding }: Conventions,
): Benchmark {
  const type = wordKeyword(sections, 'TYPE') ?? 'TSP';
  if (OTHER_PROBLEMS.includes(type)) {
    throw new InputError(
      t('TYPE is {type}, which is not a routing problem with distances.', { type: quoted(type) }),
    );
  }
  const coordinates = numberedLines(sections, 'NODE_COORD_SECTION', coordinateCount(sections));
  const nodes = nodesOf(sections, coordinates);
  const column = (name: string, width: number): Map<number, number[]> | undefined =>
    assertKnown(name, numberedLines(sections, name, width), nodes);
  const positions = coordinates ?? column('DISPLAY_DATA_SECTION', 2);
  const demands = column('DEMAND_SECTION', 1);
  const windows = column('TIME_WINDOW_SECTION', 2);
  const services = column('SERVICE_TIME_SECTION', 1);

  const place = (node: number): object => {
    const point = positions?.get(node);
    return { id: String(node), ...(point && { x: point[0], y: point[1] }) };
  };
  const depots = depotsOf(sections, nodes);
  const stops = nodes
    .filter((node) => !depots.has(node))
    .map((node) => {
      const [demand, window, service] = [demands, windows, services].map((all) => all?.get(node));
      return {
        ...place(node),
        ...(demand && { demand: demand[0] }),
        ...(window && { opensAt: window[0], dueBy: window[1] }),
        ...(service && { serviceMinutes: service[0] }),
      };
    });

  const needs: FleetNeeds = {
    depots: [...depots].map(String),
    demands: stops.map(({ demand = 0 }) => demand),
    depotWindow: spanOf([...depots].map((node) => windows?.get(node))),
    costOnly,
  };
  const isUsed = (name: string): boolean =>
    KNOWN_SECTIONS.has(name) || (costOnly && COST_SECTIONS.includes(name));
  const warnings = [
    ...[...sections.data.keys()].filter((name) => !isUsed(name)),
    ...ignoredLimits(sections, needs),
  ].map((name) => t('{name} is not used in planning and was ignored.', { name }));
  const serviceMinutes = numberKeyword(sections, 'SERVICE_TIME');
  const scenario = parseScenario({
    name: sections.keywords.get('NAME') || undefined,
    ...(serviceMinutes && { serviceMinutes }),
    depots: [...depots].map(place),
    stops,
    vehicles: vehiclesOf(sections, needs, warnings),
    travel: travelOf(
      sections,
      nodes.map(String),
      coordinates && [...coordinates.values()],
      rounding,
    ),
  });
  if (costOnly) countCostOnly(scenario);
  return { scenario, warnings };
}

function spanOf(windows: (number[] | undefined)[]): Period | undefined {
  const given = windows.filter((window) => window !== undefined);
  if (given.length === 0) return undefined;
  return [Math.min(...given.map(([from]) => from)), Math.max(...given.map(([, to]) => to))];
}

function nodesOf(sections: Sections, coordinates?: Map<number, unknown>): number[] {
  const count = numberKeyword(sections, 'DIMENSION') ?? coordinates?.size;
  if (!count || !Number.isInteger(count)) {
    throw new InputError(t('DIMENSION must give the number of nodes.'));
  }
  if (!coordinates) return Array.from({ length: count }, (_, i) => i + 1);
  if (coordinates.size === count) return [...coordinates.keys()];
  throw new InputError(
    t(
      'NODE_COORD_SECTION has {found, plural, one {# node} other {# nodes}}, but DIMENSION is {count, number}.',
      { found: coordinates.size, count },
    ),
  );
}

function assertKnown<Values>(
  name: string,
  values: Map<number, Values> | undefined,
  nodes: number[],
): Map<number, Values> | undefined {
  if (!values) return undefined;
  const known = new Set(nodes);
  const stray = [...values.keys()].find((node) => !known.has(node));
  if (stray !== undefined) throw noSuchNode(name, stray);
  // The depot's line is often left out; more than that is a file cut short.
  const missing = nodes.slice(1).find((node) => !values.has(node));
  if (missing !== undefined)
    throw new InputError(t('{name} has no line for node {node}.', { name, node: missing }));
  return values;
}

function depotsOf({ data }: Sections, nodes: number[]): Set<number> {
  const listed = data.get('DEPOT_SECTION')?.flatMap(({ values }) => values) ?? [];
  const depots = new Set(listed.filter((node) => node !== -1));
  const known = new Set(nodes);
  for (const node of depots) {
    if (!known.has(node)) throw noSuchNode('DEPOT_SECTION', node);
  }
  return depots.size > 0 ? depots : new Set([nodes[0]]);
}

function noSuchNode(name: string, node: number): InputError {
  return new InputError(t('{name} names node {node}, which does not exist.', { name, node }));
}
