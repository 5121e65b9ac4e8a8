import type { Point } from '../../model/places';

const POINTS_TRIED = 9;
/** Few people live nearer the poles than these latitudes. */
const [FAR_SOUTH, FAR_NORTH] = [-57, 72];
/** The outline is coarse, so a point counts as on land if one of these steps from it is. */
const STEPS = [
  [0, 0],
  [0.6, 0],
  [-0.6, 0],
  [0, 0.6],
  [0, -0.6],
];

let settledTest: Promise<(point: Point) => boolean> | undefined;

/** Further than the northernmost towns, or in Antarctica. */
export function isPolar([, lat]: Point): boolean {
  return lat < -60 || lat > 80;
}

/** Most of the points are where nobody lives, and would not be with their coordinates exchanged. */
export async function looksSwapped(points: Point[]): Promise<boolean> {
  const step = Math.ceil(points.length / POINTS_TRIED);
  const tried = points.filter((_, i) => i % step === 0);
  if (tried.length === 0 || tried.some(([lon]) => Math.abs(lon) > 90)) return false;
  const isSettled = await (settledTest ??= loadSettledTest());
  const most = (test: (point: Point) => boolean): boolean =>
    tried.filter(test).length > tried.length / 2;
  return !most(isSettled) && most(([lon, lat]) => isSettled([lat, lon]));
}

async function loadSettledTest(): Promise<(point: Point) => boolean> {
  const [{ geoContains }, { feature }, { default: atlas }] = await Promise.all([
    import('d3-geo'),
    import('topojson-client'),
    import('world-atlas/land-110m.json'),
  ]);
  const topology = atlas as unknown as Parameters<typeof feature>[0];
  const land = feature(topology, topology.objects.land);
  // Each test walks every coast in the world, and a file's points lie close together.
  const byCell = new Map<string, boolean>();
  return (point) => {
    const [lon, lat] = point.map((degrees) => Math.round(degrees * 2) / 2);
    const cell = `${lon} ${lat}`;
    if (!byCell.has(cell))
      byCell.set(
        cell,
        STEPS.some(([east, north]) => geoContains(land, [lon + east, lat + north])),
      );
    return lat > FAR_SOUTH && lat < FAR_NORTH && byCell.get(cell)!;
  };
}
