import type * as z from 'zod';
import type { Plan, Route, Routing, Visit } from './plan';
import type { scenarioSchema } from './scenario';

// In the first release an amount was a number, and a locked step an id. Strict programs rely on
// that, so the library's plain types still say so, and its full ones allow all that a file can hold.

export type FullScenario = z.input<typeof scenarioSchema>;
export type FullPlan = Plan;

/** Some fields of a type, with narrower types. They stay optional if they were. */
type With<Whole, Narrower> = {
  [Key in keyof Whole]: Key extends keyof Narrower ? Narrower[Key] : Whole[Key];
};
type ItemOf<List> = List extends (infer Item)[] ? Item : never;
type ListWith<List, Narrower> = With<ItemOf<List>, Narrower>[];

type FullProgress = NonNullable<FullScenario['progress']>;

export type PlainScenario = With<
  FullScenario,
  {
    stops: ListWith<FullScenario['stops'], { demand: number | undefined }>;
    vehicles: ListWith<FullScenario['vehicles'], { capacity: number | undefined }> | undefined;
    locks: ListWith<FullScenario['locks'], { stops: (string | number)[] }> | undefined;
    progress:
      | With<
          FullProgress,
          { done: ListWith<FullProgress['done'], { delivered: number | undefined }> | undefined }
        >
      | undefined;
  }
>;

type PlainRoutes = {
  routes: With<Route, { stops: With<Visit, { demand: number | undefined }>[] }>[];
};

export type PlainPlan = With<Plan, PlainRoutes & { baseline: With<Routing, PlainRoutes> }>;
