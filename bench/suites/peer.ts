import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { medianOf } from '../../src/model/lists';
import { planScenario } from '../../src/planning/plan-scenario';
import { instancesOf, matches, type Instance } from '../instances';
import { timed, type Bench, type Suite } from '../suite';

/** Our budget, as a share of the peer's time: twice what the target allows. */
const PATIENCE = 1 / 10;

/** The peer is run on the instance's file, and prints its value first on its last line. */
async function runPeer(command: string, { path }: Instance): Promise<number> {
  const [program, ...words] = command.split(' ');
  const { stdout } = await promisify(execFile)(program, [...words, path]);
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

export const peer: Suite = {
  name: 'peer',
  needsData: true,
  async run(bench) {
    if (!bench.peer) return console.log("Skipped: give a peer's command with --peer.");
    const instances = instancesOf(bench, 'mlp').filter(
      ({ scenario }) => scenario.stops.length >= 199 && scenario.stops.length < 450,
    );
    const rows = [];
    const ratios = [];
    for (const instance of instances) {
      const theirs = await timed(() => runPeer(bench.peer!, instance));
      const ours = await secondsToReach(bench, instance, theirs.result, PATIENCE * theirs.seconds);
      ratios.push(theirs.seconds / ours);
      rows.push({
        instance: instance.name,
        "peer's value": theirs.result,
        "peer's seconds": theirs.seconds.toFixed(1),
        'our seconds to that value': ours < Infinity ? ours.toFixed(2) : 'not reached',
        'times as fast':
          ours < Infinity ? (theirs.seconds / ours).toFixed(0) : `under ${1 / PATIENCE}`,
      });
    }
    bench.table(rows);
    const median = medianOf(ratios);
    bench.target(
      "The peer's value at least 20 times as fast, as the median",
      median.toFixed(0),
      median >= 20,
    );
  },
};
