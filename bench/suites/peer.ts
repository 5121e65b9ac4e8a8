import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { meanOf } from '../../src/compare/statistics';
import { medianOf } from '../../src/model/lists';
import { planScenario } from '../../src/planning/plan-scenario';
import { gapOf, instancesOf, matches, type CostSet, type Instance } from '../instances';
import { inFolder, timed, type Bench, type Suite } from '../suite';

/** Our budget, as a share of the peer's time: twice what the target allows. */
const PATIENCE = 1 / 10;

const GILS_INSTANCES = ['kroA200', 'gil262', 'lin318'];
const EQUAL_SECONDS = 10;

async function runCommand(command: string, ...more: string[]): Promise<string> {
  const [program, ...words] = command.split(' ');
  return (await promisify(execFile)(program, [...words, ...more])).stdout;
}

/** The peer is run on the instance's file, and prints its value first on its last line. */
async function runGils(command: string, { path }: Instance): Promise<number> {
  const stdout = await runCommand(command, path);
  const value = parseFloat(stdout.trim().split('\n').at(-1)!);
  if (Number.isNaN(value))
    throw new Error(`The peer's last line does not begin with a number:\n${stdout}`);
  return value;
}

/** Infinity if one worker does not reach the value in time. */
async function secondsToReach(
  bench: Bench,
  { scenario }: Instance,
  value: number,
  seconds: number,
): Promise<number> {
  const stop = new AbortController();
  const plan = await planScenario(
    scenario,
    { seconds, workers: 1 },
    {
      workers: bench.workers,
      signal: stop.signal,
      onProgress: ({ best }) => best && matches(best.loss, value) && stop.abort(),
    },
  );
  return matches(plan.loss, value) ? plan.seconds : Infinity;
}

const gils: Suite = {
  name: 'gils',
  needsData: true,
  async run(bench) {
    const command = bench.peers.gils;
    if (!command) return console.log("Skipped: give GILS-RVND's command with --peer.");
    const instances = instancesOf(bench, 'mlp').filter(({ name }) => GILS_INSTANCES.includes(name));
    const rows = [];
    const ratios = [];
    for (const instance of instances) {
      const theirs = await timed(() => runGils(command, instance));
      const ours = await secondsToReach(bench, instance, theirs.result, PATIENCE * theirs.seconds);
      ratios.push(theirs.seconds / ours);
      rows.push({
        instance: instance.name,
        "peer's value": theirs.result,
        "peer's whole run, seconds": theirs.seconds.toFixed(1),
        'our seconds to that value': ours < Infinity ? ours.toFixed(2) : 'not reached',
        'times as fast':
          ours < Infinity ? (theirs.seconds / ours).toFixed(0) : `under ${1 / PATIENCE}`,
      });
    }
    bench.table(rows);
    const median = medianOf(ratios);
    bench.target(
      "The peer's value in a twentieth of its whole run, as the median ratio",
      median.toFixed(0),
      median >= 20,
    );
  },
};

/** HGS-CVRP writes its routes to a file, and their cost on the last line. */
function runHgs(command: string, { path }: Instance): Promise<number> {
  return inFolder(async (folder) => {
    const file = join(folder, 'routes.sol');
    await runCommand(command, path, file, '-t', `${EQUAL_SECONDS}`, '-seed', '1', '-log', '0');
    return Number(/Cost (\S+)/.exec(readFileSync(file, 'utf8'))![1]);
  });
}

/** PyVRP counts in whole numbers: its name for each set's rounding, and what that multiplies by. */
const PYVRP_ROUNDING: Record<CostSet, [string, number]> = {
  loads: ['round', 1],
  'mixed-fleet': ['exact', 1_000],
  windows: ['dimacs', 10],
  'windows-large': ['dimacs', 10],
};

/** PyVRP prints a row with the instance's name, Y if its plan keeps the rules, and its cost. */
async function runPyvrp(command: string, { name, path, set }: Instance): Promise<number> {
  const [rounding, scale] = PYVRP_ROUNDING[set as CostSet];
  const flags = ['--round_func', rounding, '--seed', '1', '--max_runtime', `${EQUAL_SECONDS}`];
  const stdout = await runCommand(command, path, ...flags);
  const cost = /\sY\s+(\S+)/.exec(stdout)?.[1];
  if (!cost) throw new Error(`PyVRP found no plan for ${name}:\n${stdout}`);
  return Number(cost) / scale;
}

interface Rival {
  name: 'hgs' | 'pyvrp';
  title: string;
  sets: CostSet[];
  /** Returns the cost of its plan. */
  solve(command: string, instance: Instance): Promise<number>;
}

/** Gives the rival and one of our workers the same time on each instance, one after the other. */
function raceWith({ name, title, sets, solve }: Rival): Suite {
  const race = async (bench: Bench, command: string, set: CostSet): Promise<void> => {
    const results = [];
    for (const instance of instancesOf(bench, 'cost', set)) {
      const theirs = await solve(command, instance);
      const options = { seconds: EQUAL_SECONDS, workers: 1 };
      const plan = await planScenario(instance.scenario, options, { workers: bench.workers });
      if (plan.unserved.length > 0) throw new Error(`${instance.name} has unserved stops.`);
      results.push({
        instance,
        theirs: gapOf(theirs, instance),
        ours: gapOf(plan.total, instance),
      });
    }
    bench.table(
      results.map(({ instance, theirs, ours }) => ({
        instance: instance.name,
        [`${title}'s gap %`]: theirs.toFixed(2),
        'our gap %': ours.toFixed(2),
      })),
    );
    const ours = meanOf(results.map((result) => result.ours));
    const theirs = meanOf(results.map((result) => result.theirs));
    bench.target(
      `A lower mean gap than ${title} on the set ${set}, on one core each in ${EQUAL_SECONDS} s`,
      `${ours.toFixed(3)} % against ${theirs.toFixed(3)} %`,
      ours < theirs,
    );
    console.log();
  };
  return {
    name,
    needsData: true,
    async run(bench) {
      const command = bench.peers[name];
      if (!command) return console.log(`Skipped: give ${title}'s command with --${name}.`);
      for (const set of sets) await race(bench, command, set);
    },
  };
}

export const peerSuites = [
  gils,
  raceWith({ name: 'hgs', title: 'HGS-CVRP', sets: ['loads'], solve: runHgs }),
  raceWith({
    name: 'pyvrp',
    title: 'PyVRP',
    sets: ['loads', 'mixed-fleet', 'windows', 'windows-large'],
    solve: runPyvrp,
  }),
];
