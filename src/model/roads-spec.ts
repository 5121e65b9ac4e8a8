import type { Geometry } from 'geojson';
import * as z from 'zod';
import { between, text } from './fields';
import { ROAD_MODES } from './modes';

/** The modes, as the roads know them. */
export const PROFILES = ROAD_MODES;
export type Profile = (typeof PROFILES)[number];

/** From the largest road to the smallest. */
export const ROAD_CLASSES = [
  'motorway',
  'trunk',
  'primary',
  'secondary',
  'tertiary',
  'unclassified',
  'residential',
  'service',
  'track',
  'path',
  'ferry',
] as const;
export type RoadClass = (typeof ROAD_CLASSES)[number];

export const MAIN_ROADS: readonly RoadClass[] = ROAD_CLASSES.slice(
  0,
  ROAD_CLASSES.indexOf('tertiary') + 1,
);

/** Besides the classes: the most on an unpaved or a rough surface, and the speed off the road. */
export const SPEED_NAMES = [...ROAD_CLASSES, 'unpaved', 'rough', 'offRoad'] as const;
export type SpeedName = (typeof SPEED_NAMES)[number];

const MAX_SPEED_KMH = 200;
export const MAX_SLOWDOWN = 100;
const MAX_SNAP_KM = 500;
export const DEFAULT_SNAP_KM = 5;

const position = z.tuple([between(-180, 180), between(-90, 90)], z.number());
const line = z.array(position).min(2);
const ring = z.array(position).min(3);
const rings = z.array(ring).min(1);

export const geometrySchema: z.ZodType<Geometry> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('Point'), coordinates: position }),
  z.object({ type: z.literal('MultiPoint'), coordinates: z.array(position) }),
  z.object({ type: z.literal('LineString'), coordinates: line }),
  z.object({ type: z.literal('MultiLineString'), coordinates: z.array(line) }),
  z.object({ type: z.literal('Polygon'), coordinates: rings }),
  z.object({ type: z.literal('MultiPolygon'), coordinates: z.array(rings) }),
  z.object({
    type: z.literal('GeometryCollection'),
    geometries: z.array(z.lazy(() => geometrySchema)),
  }),
]);

const closureSchema = geometrySchema.and(
  z.object({
    name: text.optional(),
    /** The road stays open, and takes this many times as long. */
    slowdown: between(1, MAX_SLOWDOWN).optional(),
  }),
);

const closures = z.array(closureSchema);
const name = text.optional();
const reopenedSchema = z.object({ type: z.literal('Point'), coordinates: position, name });
const newRoadSchema = z.object({ type: z.literal('LineString'), coordinates: line, name });

/** An area across 180° has a side beyond it. */
export const boundsSchema = z
  .tuple([between(-360, 360), between(-90, 90), between(-360, 360), between(-90, 90)])
  .refine(([west, south, east, north]) => west < east && south < north);

const snapKm = between(0.001, MAX_SNAP_KM);

export const roadsSpecSchema = z.object({
  model: z.literal('roads'),
  /** An OpenStreetMap extract. In a scenario file the path is relative to that file. */
  network: text.min(1),
  profile: z.enum(PROFILES).optional(),
  /** In km/h, in place of the profile's own. A class of road at 0 is not used. */
  speeds: z.partialRecord(z.enum(SPEED_NAMES), between(0, MAX_SPEED_KMH)).optional(),
  /** For poor conditions: every journey takes this many times as long. */
  slowdown: between(1, MAX_SLOWDOWN).optional(),
  /** A place farther than this from a usable road is reported, and not served. */
  snapKm: snapKm.optional(),
  closures: closures.optional(),
  /** Roads and barriers that the map has as shut, and that are known to be open. */
  reopened: z.array(reopenedSchema).optional(),
  /** Roads that the map lacks, such as a temporary bridge. */
  newRoads: z.array(newRoadSchema).optional(),
  /** Boats follow the extract's coast, and do not go straight. */
  boatsRoundLand: z.boolean().optional(),
  /** `[west, south, east, north]`: the roads to keep, of an extract that has more than fit. */
  area: boundsSchema.optional(),
});

export const osrmSpecSchema = z.object({
  model: z.literal('osrm'),
  url: text,
  snapKm: snapKm.optional(),
  /** They do not apply on a server. They are kept for a return to an extract, and warned of. */
  closures: closures.optional(),
});

export type Closure = z.infer<typeof closureSchema>;
export type Reopened = z.infer<typeof reopenedSchema>;
export type NewRoad = z.infer<typeof newRoadSchema>;
export type RoadsSpec = z.infer<typeof roadsSpecSchema>;
export type OsrmSpec = z.infer<typeof osrmSpecSchema>;
