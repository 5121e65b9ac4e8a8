import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { thesisInstance } from '../../src/compare/recipe';
import type { Plan } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { planScenario } from '../../src/planning/plan-scenario';
import { inFolder, timed, type Suite } from '../suite';

/** Loaded into the command, to print the peak memory of its whole process as it ends. */
const REPORT_MEMORY =
  "process.on('exit', () => console.error(`peak ${process.resourceUsage().maxRSS}`))";

/** Runs the built `soonest solve` in a process of its own. */
function solve(
  scenario: Scenario,
  ...flags: string[]
): Promise<{ plan: Plan; seconds: number; megabytes: number }> {
  return inFolder(async (folder) => {
    const [file, reporter] = [join(folder, 'scenario.json'), join(folder, 'report.cjs')];
    writeFileSync(file, JSON.stringify(scenario));
    writeFileSync(reporter, REPORT_MEMORY);
    const words = [
      '--require',
      reporter,
      'dist/cli.cjs',
      'solve',
      file,
      '--json',
      '--workers',
      '2',
      ...flags,
    ];
    const { result, seconds } = await timed(() =>
      promisify(execFile)(process.execPath, words, { maxBuffer: 2 ** 28 }),
    );
    const kilobytes = Number([...result.stderr.matchAll(/peak (\d+)/g)].at(-1)![1]);
    return { plan: JSON.parse(result.stdout) as Plan, seconds, megabytes: kilobytes / 1024 };
  });
}

const savedBy = ({ loss, baseline }: Plan): number => 100 * (1 - loss / baseline.loss);

export const scale: Suite = {
  name: 'scale',
  async run(bench) {
    const runs = new Map<number, Awaited<ReturnType<typeof solve>>>();
    for (const stops of [100, 200, 2_000, 10_000, 20_000]) {
      const flags = stops === 10_000 ? ['--seconds', '30'] : [];
      runs.set(stops, await solve(thesisInstance({ vertices: stops + 1 }), ...flags));
    }
    bench.table(
      [...runs].map(([stops, { plan, seconds, megabytes }]) => ({
        stops,
        budget: stops === 10_000 ? '30 s' : 'none',
        seconds: seconds.toFixed(1),
        'peak MB, whole process': megabytes.toFixed(0),
        '% below nearest-first': savedBy(plan).toFixed(1),
      })),
    );

    const stop = new AbortController();
    const first = await planScenario(
      thesisInstance({ vertices: 10_001 }),
      {},
      {
        workers: bench.workers,
        signal: stop.signal,
        onProgress: ({ best }) => best && stop.abort(),
      },
    );
    const [small, large] = [runs.get(100)!, runs.get(10_000)!];
    bench.target(
      '100 stops end in under 1.5 s, start-up included',
      `${small.seconds.toFixed(2)} s`,
      small.seconds < 1.5,
    );
    bench.target(
      '10,000 stops have a first plan in under 2 s',
      `${first.seconds.toFixed(2)} s`,
      first.seconds < 2,
    );
    bench.target(
      '10,000 stops are 20 % better in 30 s',
      `${savedBy(large.plan).toFixed(1)} %`,
      savedBy(large.plan) >= 20,
    );
    bench.target(
      'Under 500 MB a worker',
      `${large.megabytes.toFixed(0)} MB for both and the command`,
      large.megabytes < 500,
    );
  },
};

/** The thesis's recipe, with loads from 1 to 9 that fill about nine tenths of the fleet. */
function fleetInstance(stops: number, count: number): Scenario {
  const scenario = thesisInstance({ vertices: stops + 1 });
  const capacity = Math.ceil((5.5 * stops) / count);
  return {
    ...scenario,
    stops: scenario.stops.map((stop, i) => ({ ...stop, demand: 1 + (i % 9) })),
    vehicles: [{ ...scenario.vehicles[0], count, capacity }],
  };
}

export const fleetScale: Suite = {
  name: 'fleet-scale',
  async run(bench) {
    const small = await solve(fleetInstance(200, 10));
    const large = await solve(fleetInstance(5_000, 100), '--seconds', '10');
    bench.table(
      [small, large].map(({ plan, seconds, megabytes }) => ({
        vehicles: plan.routes.length,
        unserved: plan.unserved.length,
        seconds: seconds.toFixed(1),
        'peak MB, whole process': megabytes.toFixed(0),
        '% below nearest-first': savedBy(plan).toFixed(1),
      })),
    );
    bench.target(
      '200 stops in ten vehicles end in under 5 s, start-up included',
      `${small.seconds.toFixed(2)} s`,
      small.seconds < 5,
    );
    bench.target(
      '5,000 stops in 100 vehicles take under 500 MB a worker',
      `${large.megabytes.toFixed(0)} MB for both and the command`,
      large.megabytes < 500,
    );
  },
};
