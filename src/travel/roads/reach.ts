import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { depotsOf, fleetOf, modeOf } from '../../model/fleet';
import { DEFAULT_ACCESS, type Mode } from '../../model/modes';
import { labelOf, placesOf } from '../../model/places';
import type { Place, Scenario, Vehicle } from '../../model/scenario';
import type { RoadTable } from './known-travel';

/** Farther from the road than this is worth a warning. */
export const FAR_METRES = 500;

/** By place; null where no usable road is within the limit. */
type Snaps = ({ metres: number; isAfloat?: true } | null)[];

/** Which places some vehicles have a way to. A stop that none of them may serve is no concern. */
export class Reach {
  readonly places: Place[];
  /** The depots that they may start from. */
  readonly starts: number[];
  /** Stops with no way to them, and stops with a way to them but none back. */
  readonly unreached: number[];
  readonly trapped: number[];
  readonly depotsOffRoad: number[];
  readonly far: number[];
  readonly afloat: number[];

  constructor(
    private readonly scenario: Scenario,
    private readonly party: Vehicle[],
    { size, minutes }: RoadTable,
    readonly snaps: Snaps,
    readonly snapKm: number,
  ) {
    this.places = placesOf(scenario);
    const startsOf = (vehicles: Vehicle[]): number[] => {
      const used = new Set(vehicles.flatMap(depotsOf));
      return scenario.depots.flatMap(({ id }, i) =>
        used.has(id) ? [scenario.stops.length + i] : [],
      );
    };
    const starts = (this.starts = startsOf(party));
    const ofOthers = startsOf(fleetOf(scenario)).filter((depot) => !starts.includes(depot));
    const depots = [...this.places.keys()]
      .slice(scenario.stops.length)
      .filter((depot) => !ofOthers.includes(depot));
    const modes = party.map((vehicle) => modeOf(vehicle, scenario));
    const stops = [...scenario.stops.keys()].filter(
      (stop) =>
        !scenario.stops[stop].skip && this.modesFor(stop).some((mode) => modes.includes(mode)),
    );

    const hasWay = (from: number, to: number): boolean => minutes[from * size + to] < Infinity;
    const isReached = (stop: number): boolean =>
      snaps[stop] !== null && (starts.length === 0 || starts.some((depot) => hasWay(depot, stop)));
    const reached = stops.filter(isReached);
    this.unreached = stops.filter((stop) => !isReached(stop));
    const trapped = reached.filter((stop) => !starts.some((depot) => hasWay(stop, depot)));
    // Where no stop has a way back, the fault is the depot's, and matters only for a return.
    const matters = trapped.length < reached.length || party.some(({ returns }) => returns);
    this.trapped = starts.length > 0 && matters ? trapped : [];
    this.depotsOffRoad = depots.filter((depot) => !snaps[depot]);
    this.afloat = [...reached, ...depots].filter((place) => snaps[place]?.isAfloat);
    this.far = [...reached, ...depots].filter((place) => (snaps[place]?.metres ?? 0) > FAR_METRES);
  }

  modesFor(stop: number): Mode[] {
    return this.scenario.stops[stop].access ?? DEFAULT_ACCESS;
  }

  assertStartOnRoad(): void {
    const { starts, snaps, snapKm: km } = this;
    const hasFreeStart = this.party.some(({ depot }) => depot === null);
    if (hasFreeStart || starts.length === 0 || starts.some((place) => snaps[place])) return;
    const message = t(
      'The depot “{depot}” has no usable road within {km, number, amount} km, on its own side of any water, wall or cliff. Check its position and that the roads cover it, or allow a longer way off the road.',
      { depot: labelOf(this.places[starts[0]]), km },
    );
    throw new InputError([{ message, path: ['depots', starts[0] - this.scenario.stops.length] }]);
  }
}
