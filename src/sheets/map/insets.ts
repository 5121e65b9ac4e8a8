import type { Point, Surface } from '../../model/places';
import { frameAround, isWithin, MAP_WIDTH, type Frame } from './frame';

/** Marks that are nearer than this, in the drawing's units, are in one crowd. */
const CROWD_UNITS = 18;
/** Fewer than this can have their numbers beside them. */
const LEAST_CROWD = 4;
const MOST_INSETS = 2;
/** An inset that enlarges less than this is not worth its room. */
const LEAST_ENLARGEMENT = 2;
const INSET_WIDTH = { usual: 260, forMost: 380 };
const GUTTER = 6;

export interface Mark {
  point: Point;
  number: number;
}

/** One frame of a map, and the calls that it numbers. */
export interface Panel {
  frame: Frame;
  /** Its top left, on the whole map. */
  corner: Point;
  marks: Mark[];
}

/** A main panel that shows all `points`, and beside it closer views of where the marks crowd. */
export function panelsFor(
  points: Point[],
  marks: Mark[],
  surface: Surface,
  height: number,
): { main: Panel; insets: Panel[] } {
  const whole = frameAround(points, surface, { width: MAP_WIDTH, height });
  const alone = { main: { frame: whole, corner: [0, 0] as Point, marks }, insets: [] };
  // No closer view can part two calls at one stop.
  const spots = [...new Map(marks.map((mark) => [mark.point.join(), mark])).values()];
  const [largest] = crowdsOn(whole, spots);
  if (!largest) return alone;

  const width = largest.length > spots.length / 2 ? INSET_WIDTH.forMost : INSET_WIDTH.usual;
  const frame = frameAround(points, surface, { width: MAP_WIDTH - width - GUTTER, height });
  const closeUp = (crowd: Mark[], count: number): Frame =>
    frameAround(
      crowd.map(({ point }) => point),
      surface,
      { width, height: (height - GUTTER * (count - 1)) / count },
    );
  const crowds = crowdsOn(frame, spots)
    .filter((crowd) => closeUp(crowd, 1).kmPerUnit * LEAST_ENLARGEMENT <= frame.kmPerUnit)
    .slice(0, MOST_INSETS);
  if (crowds.length === 0) return alone;

  const insets = crowds.map((crowd, i): Panel => {
    const close = closeUp(crowd, crowds.length);
    return {
      frame: close,
      corner: [MAP_WIDTH - width, i * (close.height + GUTTER)],
      marks: marks.filter(({ point }) => isWithin(close, close.project(point))),
    };
  });
  const rest = marks.filter((mark) => !insets.some((inset) => inset.marks.includes(mark)));
  return { main: { frame, corner: [0, 0], marks: rest }, insets };
}

/** The largest first. */
function crowdsOn({ project }: Frame, marks: Mark[]): Mark[][] {
  const pixels = new Map(marks.map((mark) => [mark, project(mark.point)]));
  const isClose = (a: Mark, b: Mark): boolean => {
    const [[ax, ay], [bx, by]] = [pixels.get(a)!, pixels.get(b)!];
    return Math.hypot(ax - bx, ay - by) < CROWD_UNITS;
  };
  let crowds: Mark[][] = [];
  for (const mark of marks) {
    const joined = crowds.filter((crowd) => crowd.some((other) => isClose(mark, other)));
    crowds = [...crowds.filter((crowd) => !joined.includes(crowd)), [...joined.flat(), mark]];
  }
  return crowds.filter(({ length }) => length >= LEAST_CROWD).sort((a, b) => b.length - a.length);
}
