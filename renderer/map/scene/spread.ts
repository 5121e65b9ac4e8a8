import type { Point } from '../../../src/model/places';

interface Disc {
  at: Point;
  radius: number;
}

const MOST_ROUNDS = 60;
/** Pixels kept between two markers. */
const GAP_PX = 2;
/** An overlap smaller than this is not seen. */
const SLACK_PX = 0.5;
/** Turning by this each time fills a disc evenly, as seeds fill a sunflower. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Where the discs go once they have pushed each other apart. A fixed one only pushes. */
export function spreadOut<Each extends Disc>(
  discs: Each[],
  isFixed: (disc: Each) => boolean,
): Point[] {
  const places = discs.map(({ at }): Point => [at[0], at[1]]);
  const gives = discs.map((disc) => (isFixed(disc) ? 0 : 1));
  for (let round = 0, moved = true; moved && round < MOST_ROUNDS; round++) {
    moved = false;
    for (let i = 1; i < discs.length; i++) {
      for (let j = 0; j < i; j++) {
        const [a, b] = [places[i], places[j]];
        const wanted = discs[i].radius + discs[j].radius + GAP_PX;
        const dx = a[0] - b[0];
        const dy = a[1] - b[1];
        if (Math.abs(dx) >= wanted || Math.abs(dy) >= wanted) continue;
        const apart = Math.sqrt(dx * dx + dy * dy);
        if (wanted - apart < SLACK_PX || gives[i] + gives[j] === 0) continue;
        const step = (wanted - apart) / (gives[i] + gives[j]);
        const x = step * (apart > 0 ? dx / apart : Math.cos(i * GOLDEN_ANGLE));
        const y = step * (apart > 0 ? dy / apart : Math.sin(i * GOLDEN_ANGLE));
        a[0] += x * gives[i];
        a[1] += y * gives[i];
        b[0] -= x * gives[j];
        b[1] -= y * gives[j];
        moved = true;
      }
    }
  }
  return places;
}
