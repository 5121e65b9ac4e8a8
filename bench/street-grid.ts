import type { Point } from '../src/model/places';
import type { OsmElement, Tags } from '../src/travel/roads/extract/element';

const BLOCK_DEGREES = 0.0015;
const BLOCKS_PER_WAY = 10;

export function gridPoint(column: number, row: number): Point {
  return [30 + column * BLOCK_DEGREES, -10 + row * BLOCK_DEGREES];
}

/**
 * A crooked grid of `side` by `side` junctions, with main roads, one-way streets and banned turns.
 * Each street has `bends` more nodes between one junction and the next.
 */
export function* streetGrid(side: number, random: () => number, bends = 0): Generator<OsmElement> {
  const nodeAt = (column: number, row: number): number => 1 + row * side + column;
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const [lon, lat] = gridPoint(column + 0.6 * random(), row + 0.6 * random());
      yield { type: 'node', id: nodeAt(column, row), lon, lat };
    }
  }
  const bendAt = (isRow: boolean, line: number, block: number): number =>
    1 + side * side + (((isRow ? 0 : side) + line) * (side - 1) + block) * bends;
  for (const isRow of [true, false]) {
    for (let line = 0; line < side; line++) {
      for (let bend = 0; bend < (side - 1) * bends; bend++) {
        const along = Math.floor(bend / bends) + 0.6 + (0.4 * ((bend % bends) + 0.5)) / bends;
        const across = line + 0.25 + 0.1 * random();
        const [lon, lat] = isRow ? gridPoint(along, across) : gridPoint(across, along);
        yield { type: 'node', id: bendAt(isRow, line, 0) + bend, lon, lat };
      }
    }
  }

  const waysPerLine = Math.ceil((side - 1) / BLOCKS_PER_WAY);
  const wayAt = (isRow: boolean, line: number, piece: number): number =>
    1 + ((isRow ? 0 : side) + line) * waysPerLine + piece;
  for (const isRow of [true, false]) {
    for (let line = 0; line < side; line++) {
      for (let piece = 0; piece < waysPerLine; piece++) {
        const start = piece * BLOCKS_PER_WAY;
        const length = Math.min(BLOCKS_PER_WAY + 1, side - start);
        const refs: number[] = [];
        for (let block = start; block < start + length; block++) {
          refs.push(isRow ? nodeAt(block, line) : nodeAt(line, block));
          if (block === start + length - 1) break;
          for (let bend = 0; bend < bends; bend++) refs.push(bendAt(isRow, line, block) + bend);
        }
        yield { type: 'way', id: wayAt(isRow, line, piece), refs, tags: tagsOf(line, random) };
      }
    }
  }

  for (let column = 1; column < waysPerLine; column += 2) {
    for (let row = 1; row < waysPerLine; row += 2) {
      const [x, y] = [column * BLOCKS_PER_WAY, row * BLOCKS_PER_WAY];
      yield {
        type: 'relation',
        id: nodeAt(x, y),
        tags: { type: 'restriction', restriction: 'no_left_turn' },
        members: [
          { type: 'way', ref: wayAt(true, y, column - 1), role: 'from' },
          { type: 'node', ref: nodeAt(x, y), role: 'via' },
          { type: 'way', ref: wayAt(false, x, row), role: 'to' },
        ],
      };
    }
  }
}

function tagsOf(line: number, random: () => number): Tags {
  if (line % 100 === 0) return { highway: 'primary', ref: `N${line / 100}` };
  if (line % 10 === 0) return { highway: 'tertiary' };
  const chance = random();
  if (chance < 0.1) return { highway: 'residential', oneway: chance < 0.05 ? 'yes' : '-1' };
  return chance < 0.25 ? { highway: 'track' } : { highway: 'residential' };
}
