import { describe, expect, test } from 'vitest';
import { normalCdf, normalQuantile } from '../../src/model/normal';
import { risksOf } from '../../src/planning/chances/risks';
import { withChances } from '../../src/planning/chances/simulate';
import { plan } from '../support/plan';
import { EVERY_FEATURE, randomScenario } from '../support/random-scenario';
import { drive, line, nearestRoutes, problemOf } from './line';

const UNCERTAINTY = 0.3;
const SIGMA = Math.sqrt(Math.log(1 + UNCERTAINTY ** 2));
/** The chance that a leg of `minutes` takes at most `limit`. */
const within = (minutes: number, limit: number): number =>
  limit <= 0 ? 0 : normalCdf((Math.log(limit / minutes) + SIGMA ** 2 / 2) / SIGMA);

/** The same for two legs, by integrating over the first. `between` gives the start of the second. */
function withinBoth(
  first: number,
  second: number,
  limit: number,
  between = (time: number) => time,
): number {
  let chance = 0;
  for (let time = 0, step = 0.01; time < limit; time += step) {
    chance +=
      (within(first, time + step) - within(first, time)) *
      within(second, limit - between(time + step / 2));
  }
  return chance;
}

function simulated(scenario, truck: string) {
  const uncertain = { ...scenario, uncertainty: UNCERTAINTY };
  return withChances(uncertain, problemOf(uncertain), drive(uncertain, { truck })).routes[0];
}

/** Three standard errors of 2,000 days. */
const near = (chance: number) =>
  expect.toSatisfy(
    (found) => Math.abs(found - chance) < 3 * Math.sqrt((chance * (1 - chance)) / 2000),
  );

test('the normal distribution has its tabulated values', () => {
  expect([-3, 0, 1].map(normalCdf)).toEqual(
    [0.001349898, 0.5, 0.841344746].map((value) => expect.closeTo(value, 8)),
  );
  expect(normalQuantile(0.975)).toBeCloseTo(1.959963985, 8);
});

describe('chances agree with closed forms', () => {
  test('on one leg', () => {
    const scenario = line([1]);
    scenario.stops[0].dueBy = 12;
    const [{ likely, onTime }] = simulated(scenario, 'a').stops;
    expect(onTime).toBeCloseTo(within(10, 12), 3);
    expect(likely).toEqual(
      [-1.281552, 1.281552].map((z) =>
        expect.closeTo(10 * Math.exp(z * SIGMA - SIGMA ** 2 / 2), 1),
      ),
    );
  });

  test('for the end of the route, after its last service or its way home', () => {
    const scenario = line([1]);
    scenario.stops[0].serviceMinutes = 5;
    const { stops, likely } = simulated(scenario, 'a');
    expect(likely).toEqual(stops[0].likely.map((time) => expect.closeTo(time + 5)));
    scenario.vehicles[0].returns = true;
    const back = simulated(scenario, 'a').likely;
    expect(back.map((time) => withinBoth(10, 10, time - 5))).toEqual([near(0.1), near(0.9)]);
  });

  test('on two legs, where a wait absorbs part of a delay', () => {
    const scenario = line([1, 1]);
    Object.assign(scenario.stops[0], { opensAt: 11, serviceMinutes: 2 });
    scenario.stops[1].dueBy = 25;
    const [a, b] = simulated(scenario, 'a b').stops;
    expect([a.likely[0], a.onTime]).toEqual([11, 1]);
    expect(b.onTime).toEqual(near(withinBoth(10, 10, 25, (time) => Math.max(time, 11) + 2)));
  });

  test('for the way home within the hours, with a break that only a late day needs', () => {
    const scenario = line([1]);
    Object.assign(scenario.vehicles[0], { returns: true, hours: [0, 23] });
    expect(simulated(scenario, 'a').onTime).toEqual(near(withinBoth(10, 10, 23)));
    scenario.vehicles[0].breaks = [{ minutes: 5, from: 15, to: 21 }];
    expect(simulated(scenario, 'a').onTime).toEqual(near(withinBoth(10, 10, 21)));
  });

  test('where a later opening period catches a late vehicle', () => {
    const scenario = line([1]);
    scenario.stops[0].hours = [
      [0, 11],
      [13, 15],
    ];
    const [{ likely, onTime }] = simulated(scenario, 'a').stops;
    expect(onTime).toBeCloseTo(within(10, 15), 3);
    expect(likely[1]).toBeGreaterThan(13);
  });

  test('over two days, since a night ends a delay', () => {
    const scenario = { ...line([1, 1]), days: 2, uncertainty: UNCERTAINTY };
    Object.assign(scenario.vehicles[0], { hours: [0, 12], overnight: 'stops' });
    scenario.stops[0].overnight = true;
    const [route] = withChances(
      scenario,
      problemOf(scenario),
      drive(scenario, { truck: 'a night b' }),
    ).routes;
    expect(route.onTime).toEqual(near(within(10, 12) ** 2));
    expect(route.stops[1].likely).toEqual(
      route.stops[0].likely.map((time) => expect.closeTo(time + 1440)),
    );
  });
});

test('with no uncertainty, every simulated day is the plan', () => {
  for (let seed = 0; seed < 150; seed++) {
    const scenario = {
      ...randomScenario(
        seed,
        6,
        EVERY_FEATURE.filter((feature) => !['matrix', 'skips'].includes(feature)),
      ),
      uncertainty: 0,
    };
    const routing = withChances(scenario, problemOf(scenario), nearestRoutes(scenario));
    for (const { arrival, likely } of routing.routes.flatMap(({ stops }) =>
      stops.filter(({ done }) => !done),
    )) {
      expect(likely, `seed ${seed}`).toEqual([
        expect.closeTo(arrival, 6),
        expect.closeTo(arrival, 6),
      ]);
    }
    expect(
      risksOf(routing).filter(({ isSettled }) => !isSettled),
      `seed ${seed}`,
    ).toEqual([]);
  }
});

describe('confidence', () => {
  test('serves a deadline first, and says what that costs', async () => {
    // The urgent stop first reaches b after 30 minutes, a minute before its deadline.
    const scenario = line([10, 1]);
    Object.assign(scenario.stops[1], { x: -10, dueBy: 31 });
    const sure = await plan({ ...scenario, uncertainty: UNCERTAINTY, confidence: 0.9 });
    expect(sure.routes[0].stops.map(({ id }) => id)).toEqual(['b', 'a']);
    expect(sure).toMatchObject({ total: 310, status: 'feasible', lowerBound: 130 });
    expect(sure.withoutConfidence).toMatchObject({
      total: 130,
      unserved: 0,
      leastChance: near(withinBoth(10, 20, 31)),
    });
  });

  test('is kept by every call and every vehicle of random plans', async () => {
    const features = [
      'fleet',
      'service',
      'windows',
      'shifts',
      'returns',
      'hours',
      'breaks',
      'days',
      'openingHours',
    ] as const;
    let costly = 0;
    for (let seed = 0; seed < 25; seed++) {
      const scenario = { ...randomScenario(seed, 6, features), uncertainty: 0.4, confidence: 0.9 };
      const sure = await plan(scenario, { iterations: 3 });
      expect(risksOf(sure)[0]?.chance ?? 1, `seed ${seed}`).toBeGreaterThanOrEqual(0.9);
      if (sure.withoutConfidence.leastChance < 0.9) costly++;
    }
    expect(costly).toBeGreaterThan(5);
  });
});
