import type { Random } from '../../random';
import type { Draft } from './draft';
import { reorderStretch } from './moves/kernel-reorder';
import type { CallAt, Move } from './moves/move';
import { removeStrings } from './moves/string-removal';
import { MOVES } from './moves/table';

/** The chance that a move is followed by a ruin where it was made. A step without a move always ruins. */
const RUIN_AFTER_MOVE = 0.3;
/** The chance of ruining around a stop that is left out, when such stops are to be tried. */
const AROUND_LEFT_OUT = 0.4;
const AROUND_EXCESS = 0.3;

/** The first half of a step: a move, a ruin or both. */
export class Perturbation {
  private readonly moves: Move[];

  constructor(
    private readonly draft: Draft,
    private readonly random: Random,
  ) {
    this.moves = Object.values(MOVES).filter((move) => move.isUseful(draft.context));
  }

  /** Returns the stop around which it has worked. With `makesRoom`, that may be one that is left out. */
  perturb(makesRoom: boolean): number {
    const { draft, random } = this;
    const { out } = draft.calls;
    const { stops, stake } = draft.context;
    const centres =
      draft.strained.length > 0 && random.next() < AROUND_EXCESS ? draft.strained : stops;
    let centre = centres[random.below(centres.length)];
    if (makesRoom && out.length > 0 && random.next() < AROUND_LEFT_OUT) {
      const [a, b] = [out[random.below(out.length)], out[random.below(out.length)]];
      centre = stake[a] >= stake[b] ? a : b;
    }
    const call = this.callAt(centre);
    const proposals = call ? (this.drawMove()?.propose(draft, call, random) ?? []) : [];
    if (proposals.length > 0) {
      const { route, kept } = proposals[0];
      draft.apply(proposals);
      if (kept < route.size && route.isStop(kept + 1)) centre = route.step[kept + 1];
      if (random.next() >= RUIN_AFTER_MOVE) return centre;
    }
    removeStrings(draft, centre, random);
    return centre;
  }

  /** False if the call that it draws is on no long run. */
  reorder(deadline: number): boolean {
    const { draft, random } = this;
    const { stops } = draft.context;
    const call = this.callAt(stops[random.below(stops.length)]);
    const proposals = call ? reorderStretch(draft, call, random, deadline) : [];
    draft.apply(proposals);
    return proposals.length > 0;
  }

  private callAt(stop: number): CallAt | null {
    const { calls } = this.draft;
    const route = calls.pick(stop, this.random);
    return route && { route, index: calls.indexOf[stop] };
  }

  private drawMove(): Move | undefined {
    let roll = this.random.next();
    return this.moves.find(({ odds }) => (roll -= odds) < 0);
  }
}
