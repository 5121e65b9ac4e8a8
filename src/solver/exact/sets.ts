import { NONE, type Problem } from '../../model/problem';

// A set of stops is a bit mask: bit i stands for `problem.open[i]`.

export function lowestOf(set: number): number {
  return 31 - Math.clz32(set & -set);
}

export function setWhere({ open }: Problem, test: (stop: number) => boolean): number {
  return open.reduce((set, stop, i) => (test(stop) ? set | (1 << i) : set), 0);
}

/** For each open stop, the other open stops of its order. */
export function orderMates(problem: Problem): number[] {
  const { open, order } = problem;
  return open.map((stop) =>
    setWhere(
      problem,
      (other) => other !== stop && order[stop] !== NONE && order[other] === order[stop],
    ),
  );
}

/** The weight that waits on each set. An order waits for as long as any of its stops does. */
export function waitingWeights(problem: Problem): Float64Array {
  const { open, order, orderWeight, weight, need } = problem;
  const weights = open.map((stop) =>
    order[stop] === NONE ? weight[stop] * need[stop] : orderWeight[order[stop]],
  );
  return sumsOver(weights, orderMates(problem));
}

/** The sum of `values` over each set, counting only one of any stops that are `mates`. */
export function sumsOver(values: number[], mates: number[] = []): Float64Array {
  const sums = new Float64Array(2 ** values.length);
  for (const [i, value] of values.entries()) {
    const bit = 1 << i;
    const counted = mates[i] ?? 0;
    for (let set = 0; set < bit; set++) sums[set | bit] = sums[set] + (set & counted ? 0 : value);
  }
  return sums;
}
