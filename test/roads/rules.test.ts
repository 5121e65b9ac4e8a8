import { describe, expect, test } from 'vitest';
import { travelOn } from './travel';

const ROAD = { highway: 'primary' };
const [DIRECT, AROUND] = [4, 62];

/** From S to T: 4 km through the way under test and its middle node, or 62 km around. */
function fork(tags, middle) {
  return {
    nodes: {
      S: [-1, 0],
      A: [0, 0],
      M: [1, 0, middle],
      B: [2, 0],
      T: [3, 0],
      C: [0, 29],
      D: [2, 29],
    },
    ways: { 'S A': ROAD, 'A M B': { ...ROAD, ...tags }, 'B T': ROAD, 'A C D B': ROAD },
  };
}

async function usage(sketch) {
  const letters = [];
  for (const profile of ['truck', '4wd', 'foot']) {
    const { km } = await travelOn(sketch, ['S', 'T'], { profile });
    const ways = [km(0, 1), km(1, 0)].map(Math.round).join();
    letters.push(
      {
        [[DIRECT, DIRECT]]: 'both',
        [[DIRECT, AROUND]]: 'along',
        [[AROUND, DIRECT]]: 'against',
        [[AROUND, AROUND]]: 'none',
      }[ways],
    );
  }
  return letters.join(' ');
}

describe('which way a truck, a four-wheel drive and a walker may use', () => {
  test.each([
    [{}, 'both both both'],
    [{ oneway: 'yes' }, 'along along both'],
    [{ oneway: '-1' }, 'against against both'],
    [{ oneway: 'reversible' }, 'none none both'],
    [{ 'oneway:hgv': 'yes', 'oneway:foot': '-1' }, 'along both against'],
    [{ junction: 'roundabout' }, 'along along both'],
    [{ highway: 'motorway' }, 'along along none'],
    [{ highway: 'motorway', oneway: 'no' }, 'both both none'],
    [{ motorroad: 'yes' }, 'both both none'],
    [{ highway: 'footway' }, 'none none both'],
    [{ highway: 'path' }, 'none none both'],
    [{ highway: 'pedestrian', motor_vehicle: 'delivery' }, 'both both both'],
    [{ highway: 'construction' }, 'none none none'],
    [{ highway: 'constructor' }, 'none none none'],
    [{ highway: 'no', route: 'ferry' }, 'both both both'],
    [{ access: 'private' }, 'none none none'],
    [{ access: 'no', foot: 'yes' }, 'none none both'],
    [{ access: 'no', motor_vehicle: 'yes' }, 'both both none'],
    [{ motor_vehicle: 'agricultural;forestry' }, 'none none both'],
    [{ 'vehicle:backward': 'no' }, 'along along both'],
    [{ hgv: 'no' }, 'none both both'],
    [{ maxweight: '3,5 t' }, 'none both both'],
    [{ maxheight: `9'6"` }, 'none both both'],
    [{ maxheight: 'default' }, 'both both both'],
    [{ '4wd_only': 'yes' }, 'none both both'],
    [{ smoothness: 'impassable' }, 'none none both'],
  ])('a way with %j: %s', async (tags, expected) => {
    expect(await usage(fork(tags))).toBe(expected);
  });

  test.each([
    [{ barrier: 'bollard' }, 'none none both'],
    [{ barrier: 'bollard', motor_vehicle: 'yes' }, 'both both both'],
    [{ barrier: 'gate' }, 'both both both'],
    [{ barrier: 'gate', locked: 'yes' }, 'none none none'],
    [{ barrier: 'gate', access: 'private', foot: 'yes' }, 'none none both'],
    [{ barrier: 'height_restrictor', maxheight: '2.2' }, 'none both both'],
    [{ barrier: 'wall' }, 'none none none'],
  ])('a node with %j: %s', async (tags, expected) => {
    expect(await usage(fork({}, tags))).toBe(expected);
  });

  test('a way whose node lies outside the extract is broken there', async () => {
    const sketch = fork({});
    delete sketch.nodes.M;
    expect(await usage(sketch)).toBe('none none none');
  });
});

describe('speed', () => {
  const road = (tags) => ({
    nodes: { A: [0, 0], B: [10, 0] },
    ways: { 'A B': { ...ROAD, ...tags } },
  });

  test.each([
    [{}, {}, 55],
    [{ highway: 'residential' }, {}, 20],
    [{ highway: 'primary_link' }, {}, 50],
    [{}, { profile: '4wd' }, 65],
    [{ maxspeed: '30' }, { profile: 'foot' }, 4.5],
    [{ maxspeed: '30' }, {}, 30],
    [{ maxspeed: '120' }, {}, 55],
    [{ maxspeed: '20 mph' }, {}, 32.187],
    [{ maxspeed: 'signals' }, {}, 55],
    [{ 'maxspeed:hgv': '40' }, {}, 40],
    [{ access: 'destination' }, {}, 10],
    [{ surface: 'gravel' }, {}, 25],
    [{ surface: 'mud' }, {}, 8],
    [{ surface: 'mud' }, { profile: '4wd' }, 15],
    [{}, { speeds: { primary: 33 } }, 33],
    [{}, { slowdown: 2 }, 27.5],
  ])('on %j with %j is %d km/h', async (tags, spec, kmh) => {
    const { minutes } = await travelOn(road(tags), ['A', 'B'], spec);
    expect(600 / minutes()).toBeCloseTo(kmh, 1);
  });

  test('may differ by direction', async () => {
    const { minutes } = await travelOn(road({ 'maxspeed:forward': '20', maxspeed: '40' }), [
      'A',
      'B',
    ]);
    expect([minutes(0, 1), minutes(1, 0)]).toEqual([30, 15]);
  });

  test('of 0 takes a class of road out of use', async () => {
    const { km } = await travelOn(fork({ route: 'ferry' }), ['S', 'T'], { speeds: { ferry: 0 } });
    expect(km()).toBeCloseTo(AROUND, 1);
  });
});

describe('turn restrictions', () => {
  // A crossroads at X, with a block to the north-east and a long way to a dead end in the south.
  const crossroads = (...turns) => ({
    nodes: { W: [-1, 0], X: [0, 0], E: [1, 0], F: [2, 0], G: [2, 1], N: [0, 1], S: [0, -9] },
    ways: { 'W X': ROAD, 'X E': ROAD, 'E F G N': ROAD, 'X N': ROAD, 'X S': ROAD },
    turns,
  });
  const noLeft = (tags) => crossroads(['no_left_turn', 'W X', 'X', 'X N', tags]);

  test('a banned turn is driven around, with no U-turn where a way is merely split', async () => {
    const { km } = await travelOn(noLeft(), ['W', 'N']);
    expect([km(0, 1), km(1, 0)]).toEqual([6, 2]);
  });

  test('holds between stops that lie in the middle of its ways', async () => {
    const { km } = await travelOn(noLeft(), [
      [-0.5, 0],
      [0, 0.5],
    ]);
    expect(km()).toBeCloseTo(6, 2);
  });

  test('an only-turn bans the others', async () => {
    const { km } = await travelOn(crossroads(['only_straight_on', 'W X', 'X', 'X E']), [
      'W',
      'S',
      'E',
    ]);
    expect([km(0, 1), km(0, 2)]).toEqual([16, 2]);
  });

  test.each([
    ['foot', noLeft(), 2],
    ['truck', noLeft({ except: 'psv;hgv' }), 2],
    ['4wd', noLeft({ except: 'psv;hgv' }), 6],
    ['truck', crossroads([null, 'W X', 'X', 'X N', { 'restriction:hgv': 'no_left_turn' }]), 6],
    ['4wd', crossroads([null, 'W X', 'X', 'X N', { 'restriction:hgv': 'no_left_turn' }]), 2],
    ['truck', crossroads(['no_left_turn', 'W X', 'G', 'X N']), 2],
  ])(
    'binds only those it names, and only if it joins up (%s, case %#)',
    async (profile, sketch, expected) => {
      expect((await travelOn(sketch, ['W', 'N'], { profile })).km()).toBe(expected);
    },
  );

  test('one through via ways binds only those who drive all of it', async () => {
    const oneWay = { ...ROAD, oneway: 'yes' };
    const dual = {
      nodes: {
        A: [0, 0],
        B: [1, 0],
        C: [4, 0],
        D: [4, 2],
        E: [1, 2],
        F: [0, 2],
        M: [1, 1],
        S: [1, -1],
      },
      ways: {
        'A B': oneWay,
        'B C D E': oneWay,
        'E F': oneWay,
        'B M': oneWay,
        'M E': oneWay,
        'S B': oneWay,
      },
      turns: [['no_u_turn', 'A B', ['M E', 'B M'], 'E F']],
    };
    const { km } = await travelOn(dual, ['A', 'F', 'S', 'E']);
    expect([km(0, 1), km(2, 1), km(0, 3)]).toEqual([10, 4, 3]);
  });
});
