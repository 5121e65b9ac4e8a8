import { EARLY_BREAK } from '../../../model/problem';
import type { Draft } from './draft';
import { Parcel } from './loads';
import { Proposal } from './proposal';
import { isNight, type FleetRoute } from './route';

/** Drops the steps that a route no longer needs: reloads, idle days, early breaks and repeated calls. */
export class Tidier {
  private readonly proposal = new Proposal();
  private readonly nothing: Parcel;

  constructor(private readonly draft: Draft) {
    this.nothing = new Parcel(draft.context);
  }

  tidy(route: FleetRoute): void {
    while (this.dropPause(route) || this.joinCalls(route));
  }

  private dropPause(route: FleetRoute): boolean {
    const { draft, proposal } = this;
    for (let i = route.runEnd[1]; i <= route.size; i = route.runEnd[i + 1]) {
      proposal.replace(route, i - 1, i + 1);
      const isIdle =
        route.step[i] >= 0
          ? this.tripsFitTogether(route, i)
          : isSuspect(route, i) && draft.evaluator.price(proposal) <= 0;
      if (isIdle && draft.attempt(proposal)) return true;
    }
    return false;
  }

  private tripsFitTogether(route: FleetRoute, reload: number): boolean {
    const { evaluator } = this.draft;
    if (route.isOnCargo(reload - 1)) return evaluator.price(this.proposal) < Infinity;
    if (this.nothing.addedExcess(route, reload - 1, reload, 0) > 0) return false;
    return (
      route.vehicle.range === Infinity || evaluator.estimate.of(this.proposal, Infinity) < Infinity
    );
  }

  private joinCalls(route: FleetRoute): boolean {
    if (!route.context.hasSplits) return false;
    const { step, share } = route;
    for (let i = 1; i < route.size; i++) {
      if (step[i] !== step[i + 1] || !route.isStop(i)) continue;
      this.proposal.replace(route, i - 1, i + 2).add(step[i], share[i] + share[i + 1]);
      if (this.draft.attempt(this.proposal)) return true;
    }
    return false;
  }
}

/** An early break, a night with no work after it, or the end of a day with no calls. */
function isSuspect({ step, size }: FleetRoute, index: number): boolean {
  return step[index] === EARLY_BREAK || index === 1 || index === size || isNight(step[index - 1]);
}
