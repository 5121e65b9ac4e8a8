import { clipLine, clipRing } from '../geo/clip';
import { isClockwise, isClosed } from '../geo/rings';
import { seaWithin } from '../geo/sea';
import type { Point } from '../model/places';
import { linesWithin, pointsOf, type Bounds } from '../travel/roads/network/lines';
import type { Network } from '../travel/roads/network/network';
import { sceneryKindAt, type SceneryKind } from '../travel/roads/network/scenery';
import { thinned, type Detail } from './detail';

export interface Water {
  /** The rings of the sea and the lakes. Fill them as one path, by the nonzero rule. */
  water: Point[][];
  /** All that is not `water` is land, whatever the world's coarse outline says. */
  coastKnown: boolean;
  waterLines: { kind: 'shore' | 'river' | 'stream'; lines: Point[][] }[];
}

/** The most metres to a pixel at which these are drawn. */
const COARSEST = { river: 600, stream: 25 };
/** This far from any coast, the world's outline knows land from sea. */
const COAST_REACH_DEGREES = 0.2;
/** A view that reaches this far past the extract may hold land that the extract lacks. */
const BEYOND_DEGREES = 1.5;

export function waterOf({ scenery, summary }: Network, detail: Detail): Water {
  const { bounds, pixelMetres } = detail;
  const linesOf = (box: Bounds, ...kinds: SceneryKind[]): Point[][] =>
    linesWithin(scenery, box)
      .filter((line) => kinds.includes(sceneryKindAt(scenery, line)))
      .flatMap((line) => outlineOf(pointsOf(scenery, line), detail));
  const drawn = (...kinds: SceneryKind[]): Point[][] =>
    linesOf(bounds, ...kinds).flatMap((line) => clipLine(line, bounds));

  const coast = linesOf(bounds, 'coast');
  const shore = coast.flatMap((line) => clipLine(line, bounds));
  const limit = widened(summary.bounds, BEYOND_DEGREES);
  const isCovered = bounds.every((side, i) => (i < 2 ? side >= limit[i] : side <= limit[i]));
  const around = widened(bounds, COAST_REACH_DEGREES);
  const seaNearby = (): Point[][] | null =>
    shore.length > 0 ? seaWithin(bounds, coast) : seaWithin(around, linesOf(around, 'coast'));
  const sea = isCovered ? seaNearby() : null;

  const waterLines: Water['waterLines'] = [
    { kind: 'stream', lines: pixelMetres > COARSEST.stream ? [] : drawn('stream', 'dryStream') },
    { kind: 'river', lines: pixelMetres > COARSEST.river ? [] : drawn('river') },
    { kind: 'shore', lines: [...shore, ...drawn('shore')] },
  ];
  return {
    water: [...(sea ?? []), ...linesOf(bounds, 'lake')]
      .map((ring) => clipRing(ring, bounds))
      .filter((ring) => ring.length > 2),
    coastKnown: sea !== null,
    waterLines: waterLines.filter(({ lines }) => lines.length > 0),
  };
}

/** Nothing for a ring so small that thinning flattens it or turns it inside out. */
function outlineOf(line: Point[], detail: Detail): Point[][] {
  const thin = thinned(line, detail);
  const isSpoilt = isClosed(line) && (thin.length <= 3 || isClockwise(thin) !== isClockwise(line));
  return isSpoilt ? [] : [thin];
}

function widened([west, south, east, north]: Bounds, degrees: number): Bounds {
  return [west - degrees, south - degrees, east + degrees, north + degrees];
}
