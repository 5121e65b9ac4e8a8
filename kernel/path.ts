import { between, isSymmetric, last, nodeWeight } from './chain';
import { copy, Floats, Ints, MAX_NODES } from './memory';

// The order being improved, with prefix sums that price any rearrangement of a few segments in
// O(1). Cut `p` lies between positions `p` and `p + 1`.

/** A gain must stand clear of this share of the prefix sums, or moves could cycle. */
export const ROUNDING = 1e-11;

export const order = changetype<Ints>(memory.data(MAX_NODES * 4));
export const position = changetype<Ints>(memory.data(MAX_NODES * 4));
/** Arrival at each position. */
export const time = changetype<Floats>(memory.data(MAX_NODES * 8));
/** Weight, and weight × arrival, summed up to and including each position. */
export const weight = changetype<Floats>(memory.data(MAX_NODES * 8));
export const loss = changetype<Floats>(memory.data(MAX_NODES * 8));
/** `time` and `loss` with every leg driven the other way; the same columns if times are symmetric. */
export let backTime = time;
export let backLoss = loss;

const ownBackTime = changetype<Floats>(memory.data(MAX_NODES * 8));
const ownBackLoss = changetype<Floats>(memory.data(MAX_NODES * 8));
const kept = changetype<Ints>(memory.data(MAX_NODES * 4));
let changedFrom = 0;
let changedTo = 0;

/** Roughly the moves priced so far: a measure of effort that does not depend on the clock. */
export let work: i64 = 0;

export function spend(amount: i32): void {
  work += amount;
}

export function total(): f64 {
  return loss[last];
}

/** Takes up whatever `order` holds. */
export function reset(): void {
  backTime = isSymmetric ? time : ownBackTime;
  backLoss = isSymmetric ? loss : ownBackLoss;
  refresh(1, last);
  copy(kept, order, last + 1);
  forgetChanges();
}

/** To be called after writing to `order` between these positions. */
export function rewritten(from: i32, to: i32): void {
  changedFrom = min(changedFrom, from);
  changedTo = max(changedTo, to);
  refresh(from, to + 1);
}

/** Makes the present order the one that `undo` returns to. */
export function keep(): void {
  for (let i = changedFrom; i <= changedTo; i++) kept[i] = order[i];
  forgetChanges();
}

export function undo(): void {
  let from = changedFrom;
  let to = changedTo;
  while (from <= to && order[from] === kept[from]) from++;
  while (from <= to && order[to] === kept[to]) to--;
  for (let i = from; i <= to; i++) order[i] = kept[i];
  if (from <= to) refresh(from, to + 1);
  forgetChanges();
}

function forgetChanges(): void {
  changedFrom = last;
  changedTo = -1;
}

/** Recomputes the sums at positions `from` to `to`, and shifts those after them. */
function refresh(from: i32, to: i32): void {
  const timeWas = time[to];
  const lossWas = loss[to];
  let clock = time[from - 1];
  let load = weight[from - 1];
  let sum = loss[from - 1];
  let previous = order[from - 1];
  for (let i = from; i <= to; i++) {
    const node = order[i];
    clock += between(previous, node);
    load += nodeWeight[node];
    sum += nodeWeight[node] * clock;
    position[node] = i;
    time[i] = clock;
    weight[i] = load;
    loss[i] = sum;
    previous = node;
  }
  shift(time, loss, to, clock - timeWas, sum - lossWas);
  spend(2 + ((to - from) >> 3) + ((last - to) >> 5));
  if (isSymmetric) return;

  const backTimeWas = backTime[to];
  const backLossWas = backLoss[to];
  for (let i = from; i <= to; i++) {
    backTime[i] = backTime[i - 1] + between(order[i], order[i - 1]);
    backLoss[i] = backLoss[i - 1] + nodeWeight[order[i]] * backTime[i];
  }
  shift(backTime, backLoss, to, backTime[to] - backTimeWas, backLoss[to] - backLossWas);
}

/** Delays every position after `after`, up to which the loss has grown by `growth`. Two at a time. */
function shift(times: Floats, losses: Floats, after: i32, delay: f64, growth: f64): void {
  const delays = f64x2.splat(delay);
  const bases = f64x2.splat(growth - delay * weight[after]);
  const end = last << 3;
  for (let offset = (after + 1) << 3; offset <= end; offset += 16) {
    const timeAt = changetype<usize>(times) + offset;
    const lossAt = changetype<usize>(losses) + offset;
    const added = f64x2.add(
      bases,
      f64x2.mul(delays, v128.load(changetype<usize>(weight) + offset)),
    );
    v128.store(timeAt, f64x2.add(v128.load(timeAt), delays));
    v128.store(lossAt, f64x2.add(v128.load(lossAt), added));
  }
}
