import { expect, test } from 'vitest';
import { Random } from '../../src/solver/random';
import { lengthOf } from '../../src/travel/roads/geometry';
import { inlineWorkers } from '../../src/workers/inline';
import { position, VALLEY } from './sketch';
import { travelOn } from './travel';

const SIDE = 5;
const KMH = { primary: 55, tertiary: 35, residential: 20, track: 10 };

/** A crooked grid with one-way streets, one closure, and restrictions over up to two via ways. */
function randomTown(random, turnCount) {
  const pick = (list) => list[random.below(list.length)];
  const [nodes, ways, arcs] = [{}, {}, []];
  const name = (x, y) => `n${(x + SIDE) % SIDE}${(y + SIDE) % SIDE}`;
  const cells = Array.from({ length: SIDE * SIDE }, (_, i) => [i % SIDE, Math.floor(i / SIDE)]);
  for (const [x, y] of cells)
    nodes[name(x, y)] = [x + 0.6 * random.next(), y + 0.6 * random.next()];
  // The grid wraps around, so every node is a crossroads where a vehicle may turn round.
  for (const [x, y] of cells) {
    for (const [from, to, isRow] of [
      [name(x, y), name(x + 1, y), true],
      [name(x, y), name(x, y + 1), false],
    ]) {
      const highway = pick(Object.keys(KMH));
      const oneway = !isRow && random.next() < 0.5 && x % 2 === 0 ? 'yes' : 'no';
      const way = `${from} ${to}`;
      const km = Math.hypot(nodes[from][0] - nodes[to][0], nodes[from][1] - nodes[to][1]);
      const minutes = (60 * km) / KMH[highway];
      ways[way] = { highway, oneway };
      arcs.push({ from, to, way, minutes });
      if (oneway === 'no') arcs.push({ from: to, to: from, way, minutes });
    }
  }
  const rules = Array.from({ length: turnCount }, () => {
    const path = [pick(arcs)];
    for (let length = 2 + random.below(3); path.length < length;) {
      const unvisited = ({ to }) => path.every((arc) => arc.from !== to);
      path.push(pick(arcs.filter((arc) => arc.from === path.at(-1).to && unvisited(arc))));
    }
    return { path, only: random.next() < 0.3 };
  });
  const turns = rules.map(({ path, only }) => [
    only ? 'only_straight_on' : 'no_left_turn',
    path[0].way,
    path.length === 2 ? path[0].to : path.slice(1, -1).map(({ way }) => way),
    path.at(-1).way,
  ]);
  return { sketch: { nodes, ways, turns }, arcs, rules };
}

function breaks(driven, { path, only }) {
  const endsWith = (list, part) => part.every((arc, i) => list.at(i - part.length) === arc);
  if (!only) return endsWith(driven, path);
  return path.some(
    (next, i) => i > 0 && endsWith(driven.slice(0, -1), path.slice(0, i)) && driven.at(-1) !== next,
  );
}

/** Dijkstra's algorithm from the book, over as much of the way driven as any rule could care about. */
function dijkstra(start, arcs, rules) {
  const [best, settled] = [new Map(), new Set()];
  const open = [{ at: start, driven: [], minutes: 0 }];
  const beginsRule = (arc) => rules.some(({ path }) => path[0] === arc);
  while (open.length > 0) {
    const { at, driven, minutes } = open.sort((a, b) => b.minutes - a.minutes).pop();
    const state = driven.map(({ from }) => from) + at;
    if (settled.has(state)) continue;
    settled.add(state);
    if (!best.has(at)) best.set(at, minutes);
    for (const arc of arcs.filter(({ from }) => from === at)) {
      if (rules.some((rule) => breaks([...driven, arc], rule))) continue;
      const recent = [...driven, arc].slice(-3);
      while (recent.length > 0 && !beginsRule(recent[0])) recent.shift();
      open.push({ at: arc.to, driven: recent, minutes: minutes + arc.minutes });
    }
  }
  return best;
}

test.each([1, 2, 3, 4, 5, 6])(
  'every time in random town %d equals a plain Dijkstra',
  async (seed) => {
    const random = new Random(seed);
    const { sketch, arcs, rules } = randomTown(random, 8 * (seed - 1));
    const spots = random.shuffle(Object.keys(sketch.nodes)).slice(0, 9);
    const shut = arcs[random.below(arcs.length)];
    const [a, b] = [shut.from, shut.to].map((node) => sketch.nodes[node]);
    const spec = {
      snapKm: 0.001,
      closures: [
        { type: 'Point', coordinates: position([0, 1].map((k) => 0.37 * a[k] + 0.63 * b[k])) },
      ],
    };
    // The last two places come later, so their columns are found by searching backward.
    await travelOn(sketch, spots.slice(0, 7), spec);
    const travel = await travelOn(sketch, spots, spec);

    for (const [from, start] of spots.entries()) {
      const expected = dijkstra(
        start,
        arcs.filter(({ way }) => way !== shut.way),
        rules,
      );
      for (const [to, end] of spots.entries()) {
        expect(travel.minutes(from, to)).toBeCloseTo(expected.get(end) ?? Infinity, 1);
        if (from === to || !expected.has(end)) continue;
        expect(lengthOf((await travel.leg(from, to)).path) / 1000).toBeCloseTo(
          travel.km(from, to),
          1,
        );
      }
    }
  },
);

test('the same places are not measured again, and a new one takes two searches', async () => {
  const inline = inlineWorkers(2);
  const tasks = [];
  const workers = {
    ...inline,
    run: (task, ...rest) => (tasks.push(task.name), inline.run(task, ...rest)),
  };
  const spots = ['A', 'B', 'C', 'D', 'E'];
  await (await travelOn(VALLEY, spots, {}, workers)).leg();
  tasks.length = 0;

  await (await travelOn(VALLEY, spots, {}, workers)).leg();
  const reordered = await travelOn(VALLEY, ['D', 'E', 'B', 'A', 'C'], {}, workers);
  expect([tasks, reordered.km(0, 1)]).toEqual([[], 12]);

  const more = await travelOn(VALLEY, [...spots, 'G'], {}, workers);
  expect(tasks).toEqual(['roads.snap', 'roads.rows', 'roads.rows']);
  expect([more.km(0, 5), more.km(5, 0), more.km(0, 3)]).toEqual([13, 13, 10]);
});
