import { solve, type Plan, type Scenario } from '../../src/index';

// Strict code that compiled against the first release. It is only type-checked, by `npm run typecheck`.

export function loadOf({ stops }: Scenario): number {
  return stops.reduce((sum, { demand = 0 }) => sum + demand, 0);
}

export function roomOf({ vehicles = [] }: Scenario): number {
  return Math.max(...vehicles.map(({ capacity }) => capacity ?? Infinity));
}

export function lockedIn({ locks = [] }: Scenario): (string | number)[] {
  return locks.flatMap(({ stops }) => stops);
}

export function deliveredBy({ routes, baseline }: Plan): number[] {
  return [...routes, ...baseline.routes].flatMap(({ stops }) =>
    stops.map(({ demand }) => demand ?? 0),
  );
}

export async function firstLoad(scenario: Scenario): Promise<number | undefined> {
  const typed: Plan = await solve(scenario, { seconds: 1 });
  const inferred = await solve({ stops: [{ id: 1, x: 0, y: 0, demand: 4 }] });
  return typed.routes[0].stops[0].demand ?? inferred.routes[0].stops[0].demand;
}

export function solveAll(scenarios: Parameters<typeof solve>[0][]): ReturnType<typeof solve>[] {
  return scenarios.map((scenario) => solve(scenario));
}

export async function loadsOfAll(scenarios: Scenario[]): Promise<number[][]> {
  return (await Promise.all(solveAll(scenarios))).map(deliveredBy);
}
