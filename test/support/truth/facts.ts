import type { Scenario, Stop, Vehicle } from '../../../src/model/scenario';
import { amountsOf, plus, type Amounts } from './amounts';
import { travelOf, type Travel } from './travel';

export const DAY = 1440;

/** What a scenario says, with its defaults filled in. */
export class Facts {
  /** Those that are not skipped. */
  readonly stops: Map<string, Stop>;
  readonly fleet: Vehicle[];
  readonly travel: Travel;
  readonly now: number;
  readonly days: number;
  /** The fraction of each need that is met, for goods that are shared out equally. */
  readonly rationed: Amounts = {};
  private readonly demands = new Map<string, Amounts>();

  constructor(readonly scenario: Scenario) {
    const stops = scenario.stops.filter(({ skip }) => !skip);
    this.stops = new Map(stops.map((stop) => [stop.id, stop]));
    this.fleet = scenario.vehicles.flatMap(({ count = 1, ...vehicle }) =>
      Array.from({ length: count }, (_, i) => ({
        ...vehicle,
        id: count > 1 ? `${vehicle.id}-${i + 1}` : vehicle.id,
      })),
    );
    this.travel = travelOf(scenario);
    this.now = scenario.progress?.now ?? 0;
    this.days = scenario.days ?? 1;

    const need = stops.reduce((sum, stop) => plus(sum, amountsOf(stop.demand)), {});
    for (const good of scenario.rationing === 'equal' ? Object.keys(need) : []) {
      // Only the depots that vehicles leave from count, and a free start has no limit.
      const stock = [...new Set(this.fleet.flatMap(({ depot }) => depot))]
        .map((id) => scenario.depots.find((depot) => depot.id === id)?.stock)
        .reduce((sum: number, own) => sum + (amountsOf(own)[good] ?? Infinity), 0);
      if (stock < need[good]) this.rationed[good] = stock / need[good];
    }
    for (const { id, demand } of stops) {
      const cut = Object.entries(amountsOf(demand)).map(([good, amount]) => [
        good,
        amount * (this.rationed[good] ?? 1),
      ]);
      this.demands.set(id, Object.fromEntries(cut));
    }
  }

  demandOf(stop: string): Amounts {
    return this.demands.get(stop)!;
  }

  serviceAt(stop: string): number {
    return this.stops.get(stop).serviceMinutes ?? this.scenario.serviceMinutes ?? 0;
  }

  /** Goods in the measures that vehicles are limited by. */
  measure(goods: Amounts): Amounts {
    if (!this.scenario.goods) return goods;
    return Object.entries(goods).reduce((sum, [good, amount]) => {
      const size = this.scenario.goods.find(({ id }) => id === good)?.size;
      return plus(sum, size === undefined ? { [good]: 1 } : amountsOf(size), amount);
    }, {});
  }

  /** The share of a stop that done calls have left to serve. */
  needOf(stop: string): number {
    const done = this.scenario.progress?.done.filter((call) => call.stop === stop) ?? [];
    return Math.max(0, 1 - done.reduce((sum, { share = 1 }) => sum + share, 0));
  }

  doneBy(vehicle: Vehicle) {
    const done = this.scenario.progress?.done ?? [];
    return done.filter((call) => call.vehicle === vehicle.id).sort((a, b) => a.arrival - b.arrival);
  }

  /** Where it is going and what it carries, if that is known. */
  reportOf(vehicle: Vehicle) {
    return this.scenario.progress?.vehicles?.find((entry) => entry.vehicle === vehicle.id);
  }

  isWithdrawn(vehicle: string): boolean {
    return this.scenario.progress?.withdrawn?.includes(vehicle) ?? false;
  }

  /** The vehicle that alone may serve a stop, because it has the goods. */
  holderOf(stop: string): string | undefined {
    if (this.scenario.interchangeable) return undefined;
    return this.scenario.progress?.vehicles?.find(
      ({ vehicle, aboard }) => aboard?.includes(stop) && !this.isWithdrawn(vehicle),
    )?.vehicle;
  }

  /** What is left of its locked route, if it has one. */
  lockOf(vehicle: Vehicle): string[] | undefined {
    return this.scenario.locks
      ?.find((lock) => lock.vehicle === vehicle.id)
      ?.stops.filter((id) => !this.stops.has(id) || this.needOf(id) > 0);
  }

  depotsOf(vehicle: Vehicle): (string | null)[] {
    const { progress, locks = [] } = this.scenario;
    const stated = [...(progress?.starts ?? []), ...locks].find(
      (entry) => entry.vehicle === vehicle.id,
    );
    return [stated?.depot ?? vehicle.depot].flat();
  }

  /** The first moment from `time` on at which service may start; Infinity if there is none. */
  opening(stop: string, time: number): number {
    const { opensAt = 0, hours } = this.stops.get(stop);
    const ready = Math.max(time, opensAt);
    if (!hours?.length) return ready;
    const today = Math.floor(ready / DAY);
    const starts = [today - 1, today, today + 1].flatMap((day) =>
      hours
        .filter(([, to]) => day >= 0 && ready <= to + day * DAY + 1e-7)
        .map(([from]) => Math.max(ready, from + day * DAY)),
    );
    return Math.min(...starts);
  }

  /** Loss for each unit of weight. */
  levelOf(stop: string, time: number): number {
    const curve = this.stops.get(stop).curve ?? this.scenario.curve;
    if (curve?.type === 'decay') return 1 - 2 ** (-time / curve.halfLifeMinutes);
    if (curve?.type !== 'piecewise') return time;
    const after = curve.points.findIndex(([corner]) => corner >= time);
    if (after <= 0) return curve.points.at(after)[1];
    const [[t0, v0], [t1, v1]] = curve.points.slice(after - 1);
    return v0 + ((time - t0) / (t1 - t0)) * (v1 - v0);
  }
}
