import type { Steps } from '../steps';
import type { LegTimes } from './legs';

const STATES_PER_STEP = 1 << 13;

/** How many ways there are of having served the front of each chain. */
export function stateCount(chains: number[][]): number {
  return chains.reduce((count, { length }) => count * (length + 1), 1);
}

/**
 * Wu's recurrence (2.1): the best route that keeps the order of every chain. A state counts the
 * stops served in each chain, as the digits of one number.
 */
export function* mergeChains(
  chains: number[][],
  legs: LegTimes,
  weights: number[],
): Steps<{ order: number[]; loss: number }> {
  const width = chains.length;
  const states = stateCount(chains);
  const strides = chains.map((_, c) => stateCount(chains.slice(0, c)));
  const servedIn = (state: number, c: number): number =>
    Math.floor(state / strides[c]) % (chains[c].length + 1);
  const waitingIn = chains.map((chain) => {
    const sums = new Float64Array(chain.length + 1);
    for (let i = chain.length - 1; i >= 0; i--) sums[i] = sums[i + 1] + weights[chain[i]];
    return sums;
  });

  /** The least loss from here on, by state and by the chain of the last stop. */
  const onward = new Float64Array(states * width);
  const served = new Int32Array(width);
  let waiting = 0;
  let chosen = 0;

  function enter(state: number): void {
    waiting = legs.homeWeight;
    for (let c = 0; c < width; c++) {
      served[c] = servedIn(state, c);
      waiting += waitingIn[c][served[c]];
    }
  }

  /** Leaves the best chain to go on with in `chosen`. `from` is undefined at the origin. */
  function lossFrom(state: number, from: number | undefined): number {
    if (state === states - 1) return from === undefined ? 0 : legs.home(from);
    let least = Infinity;
    for (let c = 0; c < width; c++) {
      if (served[c] === chains[c].length) continue;
      const to = chains[c][served[c]];
      const minutes = from === undefined ? legs.first(to) : legs.between(from, to);
      const loss = minutes * waiting + onward[(state + strides[c]) * width + c];
      if (loss >= least) continue;
      least = loss;
      chosen = c;
    }
    return least;
  }

  for (let state = states - 1; state >= 0; state--) {
    enter(state);
    for (let c = 0; c < width; c++) {
      if (served[c] > 0) onward[state * width + c] = lossFrom(state, chains[c][served[c] - 1]);
    }
    if (state % STATES_PER_STEP === 0) yield 1 - state / states;
  }

  const loss = lossFrom(0, undefined);
  const order: number[] = [];
  for (let state = 0; state < states - 1; state += strides[chosen]) {
    enter(state);
    lossFrom(state, order.at(-1));
    order.push(chains[chosen][served[chosen]]);
  }
  return { order, loss };
}
