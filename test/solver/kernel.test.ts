import { expect, test } from 'vitest';
import { Random } from '../../src/solver/random';
import { tabledChain } from '../../src/solver/search/tour/chain';
import { TourKernel } from '../../src/solver/search/tour/kernel';

function randomChain(seed: number, symmetric: boolean) {
  const random = new Random(seed);
  const size = 3 + random.below(60);
  const spots = Array.from({ length: size }, () => [
    random.below(100),
    random.below(100),
    random.below(9),
  ]);
  const weight = Float64Array.from(spots, (_, node) => (node === 0 ? 0 : random.below(4) ** 3));
  const minutes = (from, to) => {
    const [[x1, y1, height1], [x2, y2, height2]] = [spots[from], spots[to]];
    return (
      Math.abs(x1 - x2) + Math.abs(y1 - y2) + (symmetric ? 0 : 5 * Math.max(0, height2 - height1))
    );
  };
  return tabledChain({ weight, minutes, symmetric });
}

function lossOf({ weight, minutes }, order) {
  let clock = 0;
  return order.reduce(
    (loss, node, i) => loss + weight[node] * (clock += i && minutes(order[i - 1], node)),
    0,
  );
}

test.each([true, false])(
  'each operator keeps an order whole and its loss true (symmetric: %s)',
  (symmetric) => {
    for (let seed = 0; seed < 60; seed++) {
      const chain = randomChain(seed, symmetric);
      const kernel = new TourKernel(chain, seed, Infinity);
      const check = (atMost) => {
        const { order, loss } = kernel.best;
        expect([order[0], order.at(-1)]).toEqual([0, order.length - 1]);
        expect(new Set(order).size).toBe(order.length);
        expect(loss).toBe(lossOf(chain, order));
        expect(loss).toBeLessThanOrEqual(atMost);
        return { order, loss };
      };
      kernel.startGreedily(0, 5, true);
      const mate = check(Infinity);
      kernel.startGreedily(0.5, 5, true);
      const start = check(Infinity);
      kernel.settle();
      const settled = check(start.loss);
      kernel.crossover(mate.order, 10);
      const bred = check(settled.loss);
      kernel.anneal(5_000, 1, 0.1);
      check(bred.loss);
    }
  },
);

test('descent ends, so each move gains what it was priced at', () => {
  for (let seed = 0; seed < 200; seed++) {
    const kernel = new TourKernel(randomChain(seed, seed % 2 === 0), seed, Date.now() + 60_000);
    kernel.startGreedily(0, 100, true);
    kernel.settle();
    expect(kernel.work).toBeLessThan(150_000);
  }
});
