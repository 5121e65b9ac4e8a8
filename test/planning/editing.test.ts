import { describe, expect, test } from 'vitest';
import { sequencesOf } from '../../src/model/plan';
import { toSolution } from '../../src/model/routing';
import { dayRoutesOf, itineraryOf } from '../../src/planning/day-routes';
import { inheritBound } from '../../src/planning/edited';
import { planFleetSizes } from '../../src/planning/fleet-sizes';
import { reassign } from '../../src/planning/reassign';
import { openWorkbench, rescore } from '../../src/planning/rescore';
import { RouteEditor } from '../../src/planning/route-editor';
import { moveItem, stepFrom } from '../../src/planning/route-edits';
import { serveFirst } from '../../src/planning/serve-first';
import { loadsOf, timelineOf } from '../../src/planning/timeline';
import { Random } from '../../src/solver/random';
import { inlineWorkers } from '../../src/workers/inline';
import { audit } from '../support/brute-force';
import { plan } from '../support/plan';
import { ALL_FEATURES, randomScenario } from '../support/random-scenario';
import { drive, line, problemOf, sequences } from './line';

const context = { workers: inlineWorkers(2) };
const scoreEdit = async (scenario, routes) =>
  rescore(await openWorkbench(scenario, context), routes, context);

describe('moving a stop', () => {
  const scenario = line([1, 1, 1, 1], ['truck', 'van']);
  const routes = dayRoutesOf(scenario, drive(scenario, { truck: 'a b c', van: 'd' }));
  const text = (moved) => moved.map(({ stops }) => stops.join('')).join(' ');

  test.each([
    [0, 1, 'bac d'],
    [1, -1, 'bac d'],
    [1, 1, 'acb d'],
    [2, 1, 'ab cd'],
  ])('from place %d by %d gives %s', (index, step, expected) => {
    const from = { vehicle: 'truck', index };
    expect(text(moveItem(routes, from, stepFrom(routes, from, step)))).toBe(expected);
  });

  test('goes no further than the first place of the first route', () => {
    expect(stepFrom(routes, { vehicle: 'truck', index: 0 }, -1)).toBeNull();
  });

  test('is called broken exactly when an independent audit rejects it', async () => {
    const counts = { kept: 0, broken: 0 };
    for (let seed = 0; seed < 200; seed++) {
      const random = new Random(seed, 1);
      const mixed = randomScenario(seed, 7, ALL_FEATURES);
      const present = dayRoutesOf(mixed, (await openWorkbench(mixed, context)).baseline);
      const [from, to] = [0, 1].map(() => present[random.below(present.length)]);
      const index = random.below(from.ahead.length);
      if (!from.ahead[index] || from.ahead[index].reload) continue;
      const gap = { vehicle: to.vehicle, index: random.below(to.ahead.length + 1) };
      const edited = await scoreEdit(
        mixed,
        moveItem(present, { vehicle: from.vehicle, index }, gap),
      );
      if (edited.broken) expect(() => audit(mixed, edited), `seed ${seed}`).toThrow();
      else audit(mixed, edited);
      counts[edited.broken ? 'broken' : 'kept']++;
    }
    expect(Math.min(counts.kept, counts.broken)).toBeGreaterThan(20);
  });
});

describe('giving stops to a vehicle', () => {
  function reassigned(scenario, routes, stops: string, to) {
    const present = dayRoutesOf(scenario, drive(scenario, routes)).map(itineraryOf);
    const editor = new RouteEditor(scenario, problemOf(scenario));
    const { itineraries, score } = editor.arrange(reassign(editor, present, stops.split(' '), to));
    const wordOf = (step) => step.pause ?? (step.share ? `${step.id}/${1 / step.share}` : step);
    return [
      ...itineraries.map((each) => each.stops.map(wordOf).join(' ')),
      ...score.broken.map(({ rule }) => rule),
    ];
  }
  const scenario = line([1, 1, 1, 1], ['truck', 'van']);
  const routes = { truck: 'a c', van: 'b' };

  test('finds the best place, or takes the given one, for served and unserved stops', () => {
    expect(reassigned(scenario, routes, 'd b', { vehicle: 'truck' })).toEqual(['a b c d', '']);
    expect(reassigned(scenario, routes, 'b', { vehicle: 'truck', before: 'a' })).toEqual([
      'b a c',
      '',
    ]);
    expect(reassigned(scenario, routes, 'a', { vehicle: 'van', before: null })).toEqual([
      'c',
      'b a',
    ]);
  });

  test('adds the reload that is needed, drops the one that is not, and shows what cannot be kept', () => {
    const loaded = structuredClone(scenario);
    for (const stop of loaded.stops) stop.demand = 1;
    for (const vehicle of loaded.vehicles)
      Object.assign(vehicle, { capacity: 1, reloadMinutes: 0 });
    const trips = { truck: 'a depot c', van: 'b' };
    expect(reassigned(loaded, trips, 'c', { vehicle: 'van' })).toEqual(['a', 'b depot c']);
    delete loaded.vehicles[1].reloadMinutes;
    expect(reassigned(loaded, trips, 'c', { vehicle: 'van' })).toEqual(['a', 'b c', 'capacity']);
  });

  test('moves one call of a split stop with its share, to a later day', () => {
    const days = { ...structuredClone(scenario), days: 3 };
    days.stops[0].splittable = true;
    for (const vehicle of days.vehicles) vehicle.hours = [0, 600];
    const halves = { truck: 'a/2 c', van: 'a/2 b' };
    expect(reassigned(days, halves, 'a', { vehicle: 'van', from: 'truck', day: 1 })).toEqual([
      'c',
      'a/2 b depot night a/2',
    ]);
  });

  test('refuses a call that the vehicle is on its way to', () => {
    const day = {
      ...scenario,
      progress: { now: 5, done: [], vehicles: [{ vehicle: 'truck', heading: 'a', arrives: 10 }] },
    };
    expect(() => reassigned(day, routes, 'a', { vehicle: 'van' })).toThrow('on its way');
    expect(reassigned(day, routes, 'b', { vehicle: 'truck', before: 'a' })).toEqual(['a b c', '']);
  });
});

describe('an edited plan', () => {
  const scenario = line([1, 1]);

  test('is never optimal, but keeps the bound while it serves the same stops', async () => {
    const best = await plan(scenario);
    const edit = async (truck) =>
      inheritBound(await scoreEdit(scenario, sequences({ truck })), best);
    expect(best.status).toBe('optimal');
    expect(await edit('a b')).toMatchObject({ status: 'feasible', loss: 30, lowerBound: 30 });
    expect(await edit('b a')).toMatchObject({ status: 'feasible', loss: 50, lowerBound: 30 });
    expect(await edit('b')).toMatchObject({ lowerBound: null, unserved: [{ id: 'a' }] });
  });

  test('is refused where there is no way to drive it', async () => {
    const links = [
      { from: 'depot', to: 'a', minutes: 1 },
      { from: 'a', to: 'b', minutes: 1, oneWay: true },
    ];
    const oneWay = { ...scenario, travel: { model: 'links', links } };
    await expect(scoreEdit(oneWay, sequences({ truck: 'b a' }))).rejects.toThrow(
      'There is no way from b to a.',
    );
  });
});

describe('serving a stop first', () => {
  const explain = (scenario, stop) => {
    const problem = problemOf(scenario);
    return serveFirst(problem, toSolution(scenario, problem, sequences({ truck: 'a b c' })), stop);
  };
  // c lies 10 km the other way: last it is reached at 50, and first it holds the others up by 20.
  const scenario = line([2, 3, 1]);
  scenario.stops[2].x = -10;

  test('is weighed in numbers', () => {
    expect(explain(scenario, 'c')).toMatchObject({
      stopsBefore: 2,
      arrival: 50,
      arrivalIfFirst: 10,
      saved: 40,
      cost: 100,
      delayed: 2,
      longestDelay: 20,
      broken: [],
    });
  });

  test('names the rule that it would break', () => {
    const urgent = structuredClone(scenario);
    urgent.stops[0].dueBy = 15;
    expect(explain(urgent, 'c').broken).toEqual(['a is reached 15 min after its deadline.']);
  });
});

test('a timeline shows driving, waiting, serving and reloading', () => {
  const scenario = line([1, 1]);
  Object.assign(scenario.vehicles[0], { capacity: 5, reloadMinutes: 6 });
  Object.assign(scenario.stops[0], { demand: 4, opensAt: 15, serviceMinutes: 2 });
  Object.assign(scenario.stops[1], { demand: 3 });
  const [route] = drive(scenario, { truck: 'a depot b' }).routes;
  const spans = Object.entries(timelineOf(route)).map(
    ([name, list]) => `${name} ${list.join(' ')}`,
  );
  expect(spans).toEqual([
    'driving 0,10 17,27 33,53',
    'waiting 10,15',
    'serving 15,17 53,53',
    'reloading 27,33',
  ]);
  expect(loadsOf(route)).toEqual([4, 3]);
});

describe('fleet sizes', () => {
  async function sizesOf(scenario) {
    const start = sequencesOf(await plan(scenario));
    const sizes = [];
    const question = { like: 'truck', seconds: 0.2, start };
    for await (const size of planFleetSizes(scenario, question, context)) sizes.push(size);
    return sizes.sort((a, b) => a.extra - b.extra);
  }

  test('show what each vehicle saves', async () => {
    const scenario = line([1, 1], ['truck', 'van']);
    scenario.stops[1].x = -10;
    const losses = (await sizesOf(scenario)).map(({ vehicles, loss }) => `${vehicles}: ${loss}`);
    expect(losses).toEqual(['1: 40', '2: 20', '3: 20', '4: 20', '5: 20']);
  });

  test('say when a larger fleet has more loss only because it serves more', async () => {
    const scenario = line([1, 1]);
    scenario.vehicles[0].capacity = 1;
    for (const stop of scenario.stops) stop.demand = 1;
    expect((await sizesOf(scenario)).slice(0, 2)).toMatchObject([
      { loss: 10, unserved: 1, sameStops: true },
      { loss: 30, unserved: 0, sameStops: false },
    ]);
  });
});
