import { solve, type FullPlan, type FullScenario, type Plan } from '../../src/index';

// Only type-checked, by `npm run typecheck`: named goods give a plan whose amounts may be named.

const scenario: FullScenario = {
  stops: [{ id: 'a', x: 0, y: 0, demand: { kits: 4 }, splittable: true }],
  vehicles: [{ id: 'truck', depot: null, capacity: { kits: 3 } }],
  locks: [{ vehicle: 'truck', stops: [{ id: 'a', share: 0.5 }] }],
};

export const full: Promise<FullPlan> = solve(scenario);

// @ts-expect-error Its amounts are not bare numbers.
export const plain: Promise<Plan> = solve({ stops: [{ id: 'a', demand: { kits: 4 } }] });
