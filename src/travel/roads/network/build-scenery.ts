import { isClockwise, isClosed, joinPieces } from '../../../geo/rings';
import type { Point } from '../../../model/places';
import { Column } from './column';
import type { Nodes } from './gather-nodes';
import type { Lake } from './gather-relations';
import type { GatheredWays } from './gather-ways';
import { LineWriter, type IndexedLines } from './lines';
import { SCENERY_KINDS, type Scenery, type SceneryKind } from './scenery';

export function buildScenery(
  ways: GatheredWays,
  lakes: Lake[],
  nodes: Nodes,
): Scenery & IndexedLines {
  const lines = new LineWriter();
  const kinds = new Column(Int32Array);
  function add(kind: SceneryKind, points: Point[]): void {
    lines.add(points);
    kinds.push(SCENERY_KINDS.indexOf(kind));
  }

  /** A way is broken where its nodes lie outside the extract. */
  function piecesOf(refs: number[]): Point[][] {
    const pieces: Point[][] = [[]];
    for (const ref of refs) {
      const point = nodes.positionOf(ref);
      if (point) pieces.at(-1)!.push(point);
      else pieces.push([]);
    }
    return pieces.filter((piece) => piece.length > 1);
  }

  function addLake(outlines: Point[][], islands: Point[][]): void {
    const isWhole = outlines.length > 0 && outlines.every(isClosed);
    for (const line of [...outlines, ...islands]) {
      if (!isWhole || !isClosed(line)) add('shore', line);
      else add('lake', isClockwise(line) === outlines.includes(line) ? line : line.reverse());
    }
  }

  for (const { kind, refs } of ways.scenery) {
    if (kind === 'lake') addLake(piecesOf(refs), []);
    else for (const piece of piecesOf(refs)) add(kind, piece);
  }
  function ringsOf(members: number[]): Point[][] {
    const parts = members.map((way) => ways.lakeParts.get(way)).filter((refs) => !!refs);
    return joinPieces(parts, (ref) => ref, true).flatMap(piecesOf);
  }
  for (const { outer, inner } of lakes) addLake(ringsOf(outer), ringsOf(inner));
  return { ...lines.finish(), kind: kinds.values };
}
