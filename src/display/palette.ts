// Colours that stay apart for colour-blind eyes (after Okabe and Ito, and Paul Tol), and that show
// on both a light and a dark map.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#b5519c', '#b98000', '#3a9ad9', '#8168d6'];

// Six patterns against seven colours: no two of the first 42 vehicles look alike.
const DASHES = [undefined, '10 5', '2 6', '12 5 2 5', '18 6', '12 4 2 4 2 4'];

/** The nearest-first routes, drawn behind the plan's. */
export const BASELINE_COLOUR = '#868e96';
export const BASELINE_DASH = '5 6';

/** `index` is the vehicle's place in `plan.routes`. */
export function vehicleColour(index: number): string {
  return COLOURS[index % COLOURS.length];
}

/** An SVG dash array; undefined is a solid line. */
export function vehicleDash(index: number): string | undefined {
  return DASHES[index % DASHES.length];
}

/** The corners of a marker of radius 1, with the area of a disc. Null is the disc itself. */
export type MarkerShape = [x: number, y: number][] | null;

function polygon(corners: number, turn: number): MarkerShape {
  const step = (2 * Math.PI) / corners;
  const reach = Math.sqrt(step / Math.sin(step));
  return Array.from({ length: corners }, (_, i) => [
    reach * Math.sin((i + turn) * step),
    -reach * Math.cos((i + turn) * step),
  ]);
}

const SHAPES = [
  null,
  polygon(4, 0.5),
  polygon(4, 0),
  polygon(5, 0),
  polygon(6, 0.5),
  polygon(3, 0.5),
];

/** So that a stop's vehicle can be told without colour. */
export function vehicleShape(index: number): MarkerShape {
  return SHAPES[index % SHAPES.length];
}
