import { EARLY_BREAK, isStop, NIGHT_AT_DEPOT, NIGHT_HERE } from '../../../model/problem';
import type { FleetVehicle, Problem, Solution, Tour } from '../../../model/problem';
import { maySleepAtStop } from '../../../model/rules/hours';
import type { FleetContext } from '../fleet/context';
import { loadProblem } from './load';
import { BATCH_WORK, newScheduleWasm, PAUSES, putFloats, type ScheduleWasm } from './wasm';

/** The kernel's own units of work in one of the budget's. */
const KERNEL_WORK = 5;

/** How the kernel anneals for a while. */
export interface Climate {
  /** The worsening that is typically accepted, in ordinary legs. */
  heat: number;
  /** The share of the time for which each limit should be broken. */
  strain: number;
  /** The share by which a price of excess may change at a time. */
  pace: number;
}

/** How often the prices of excess change in so much work. */
export function batchesIn(work: number, { stopCount }: Problem): number {
  return (work * KERNEL_WORK) / (BATCH_WORK * stopCount);
}

/** The most steps that the kernel has room for on one route. */
export function mostStepsOf({ stopCount, days }: Problem): number {
  return 2 * (stopCount + days) + 64;
}

/** A WebAssembly instance that holds one problem, and one plan for it at a time. */
export class ScheduleKernel {
  private readonly wasm: ScheduleWasm = newScheduleWasm();
  private readonly problem: Problem;
  private readonly pricesAt: number;
  private readonly priceCount: number;

  constructor(context: FleetContext) {
    const { wasm } = this;
    const problem = (this.problem = context.problem);
    const stock = loadProblem(wasm, context);
    const dayPrices = 2 * problem.vehicles.length * problem.days;
    this.priceCount = dayPrices + stock.length;
    this.pricesAt = wasm.allocate(8 * this.priceCount);
    const goods = stock.length / (problem.ids.length - problem.stopCount);
    wasm.defineStock(goods, putFloats(wasm, stock), this.pricesAt + 8 * dayPrices);
    wasm.defineRoutes(mostStepsOf(problem), this.pricesAt);
    wasm.defineEdits();
    wasm.definePlan();
    wasm.defineRuin();
    wasm.defineRecreation();
  }

  get work(): number {
    return Number(this.wasm.work.value) / KERNEL_WORK;
  }

  /** Money for each unit of excess, for each limit of each day and of the stock. */
  get prices(): Float64Array {
    return new Float64Array(this.wasm.memory.buffer, this.pricesAt, this.priceCount);
  }

  /** It may have excess. */
  get present(): Solution {
    this.wasm.writePresent();
    return this.read('presentList');
  }

  /** With the price of its excess. */
  get presentTotal(): number {
    return this.wasm.presentTotal();
  }

  /** The best since the last start; null if every plan since had excess. */
  get best(): { solution: Solution; total: number } | null {
    const total: number = this.wasm.bestTotal.value;
    return total < Infinity ? { solution: this.read('bestList'), total } : null;
  }

  start(solution: Solution, prices: Float64Array | number, seed: number): void {
    const { wasm, problem } = this;
    if (typeof prices === 'number') this.prices.fill(prices);
    else this.prices.set(prices);
    const list = solution.flatMap((tour, v) => listOf(problem, problem.vehicles[v], tour));
    new Float64Array(wasm.memory.buffer, wasm.presentList.value, list.length).set(list);
    wasm.seed(seed);
    wasm.resume();
    wasm.beginBatch();
  }

  anneal(effort: number, legPrice: number, { heat, strain, pace }: Climate): void {
    this.wasm.setClimate(legPrice, heat, strain, pace);
    this.wasm.anneal(effort * KERNEL_WORK);
  }

  private read(name: 'presentList' | 'bestList'): Solution {
    const list = new Float64Array(this.wasm.memory.buffer, this.wasm[name].value);
    let at = 0;
    return this.problem.vehicles.map((vehicle) => {
      const [depot, count] = list.subarray(at, at + 2);
      return tourOf(this.problem, vehicle, depot, list.subarray(at + 2, (at += 2 + 2 * count)));
    });
  }
}

/** The kernel has a night for every day, and no early breaks. */
function listOf(
  problem: Problem,
  { hours }: FleetVehicle,
  { depot, visits, shares }: Tour,
): number[] {
  const steps: number[] = [];
  let nightsLeft = hours ? problem.days - 1 : 0;
  for (const [i, step] of visits.entries()) {
    if (isStop(problem, step)) steps.push(step, shares?.[i] ?? problem.need[step]);
    else if (step >= 0) steps.push(PAUSES.reload, 0);
    else if (step !== EARLY_BREAK) {
      steps.push(step === NIGHT_HERE ? PAUSES.nightOut : PAUSES.nightAtDepot, 0);
      nightsLeft--;
    }
  }
  for (; nightsLeft > 0; nightsLeft--) steps.push(PAUSES.nightAtDepot, 0);
  return [depot, steps.length / 2, ...steps];
}

function tourOf(problem: Problem, vehicle: FleetVehicle, depot: number, steps: Float64Array): Tour {
  const visits: number[] = [];
  const shares: number[] = [];
  for (let i = 0; i < steps.length; i += 2) {
    const last = visits.at(-1) ?? depot;
    const sleepsOut =
      steps[i] === PAUSES.nightOut &&
      isStop(problem, last) &&
      maySleepAtStop(problem, vehicle, last);
    if (steps[i] >= PAUSES.reload) visits.push(steps[i] === PAUSES.reload ? depot : steps[i]);
    else visits.push(sleepsOut ? NIGHT_HERE : NIGHT_AT_DEPOT);
    shares.push(steps[i + 1]);
  }
  const hasEnd = vehicle.returns !== false || problem.countReturn;
  while (visits.at(-1) === NIGHT_AT_DEPOT || (!hasEnd && visits.at(-1) === NIGHT_HERE))
    visits.pop();
  return {
    depot,
    visits,
    ...(problem.splittable.includes(1) && { shares: shares.slice(0, visits.length) }),
  };
}
