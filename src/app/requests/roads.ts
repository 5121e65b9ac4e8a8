import * as z from 'zod';
import { baseMapOf } from '../../maps/base-map';
import { closureCost } from '../../maps/closure-cost';
import { dropUpload, listMaps, loadUpload, receiveChunk, removeMap } from '../../maps/library';
import { searchTask, settlementsTask } from '../../maps/look-ups';
import { keptFile, writeChoice } from '../../maps/map-folder';
import { readClosuresTask } from '../../maps/read-closures';
import { PURPOSES, roadAtTask } from '../../maps/road-at';
import { survey } from '../../maps/survey';
import { withTileFile } from '../../maps/tile-file';
import { between, positive } from '../../model/fields';
import { MAX_DAYS, MAX_TABLE_PLACES } from '../../model/limits';
import { boundsSchema, PROFILES, ROAD_CLASSES, roadsSpecSchema } from '../../model/roads-spec';
import { scenarioSchema } from '../../model/scenario';
import { probeServer } from '../../travel/osrm/model';
import { prepareNetwork } from '../../travel/roads/network/prepare-network';
import type { TravelContext } from '../../travel/travel-model';
import { request, type RequestContext } from '../request';
import { contextOf } from '../travel-context';

const [lon, lat] = [between(-180, 180), between(-90, 90)];
const point = z.tuple([lon, lat]);
const points = z.array(point).max(MAX_TABLE_PLACES);
const count = z.int().min(0);
const name = z.string().min(1).max(200);
const network = roadsSpecSchema.shape.network;
const upload = z.object({ id: z.uuid(), name, size: count });
const roads = z.object({
  spec: roadsSpecSchema,
  vehicle: z
    .object({
      profile: z.enum(PROFILES),
      weightTonnes: positive.optional(),
      heightMetres: positive.optional(),
    })
    .optional(),
  dates: z.array(z.iso.date()).max(MAX_DAYS).optional(),
});

function withProgress(call: RequestContext<number | null>): TravelContext {
  return { ...contextOf(call), report: (_, fraction) => call.report(fraction) };
}

export const roadsRequests = {
  listMaps: request(z.object({}), (_, { dataFolder }) => listMaps(dataFolder)),

  sendMapChunk: request(
    z.object({ upload, offset: count, bytes: z.instanceof(Uint8Array) }),
    (input, { dataFolder }) => receiveChunk(dataFolder, input.upload, input.offset, input.bytes),
  ),

  dropMapUpload: request(upload, ({ id }, { dataFolder }) => dropUpload(dataFolder, id)),

  loadMap: request(
    upload.extend({ area: boundsSchema.optional() }),
    (input, call: RequestContext<number | null>) =>
      loadUpload(call.dataFolder, input, withProgress(call), input.area),
  ),

  /** Builds a loaded extract's network if it is of another version, or keeps another area. */
  prepareRoads: request(
    z.object({ network, area: boundsSchema.optional() }),
    async (input, call: RequestContext<number | null>) => {
      await prepareNetwork(input.network, withProgress(call), input.area && { area: input.area });
    },
  ),

  removeMap: request(z.object({ name }), (input, call) => removeMap(call.dataFolder, input.name)),

  showTiles: request(z.object({ name: name.nullable() }), (input, { dataFolder }) =>
    writeChoice(dataFolder, 'tiles', input.name),
  ),

  mapTile: request(
    z.object({ name, zoom: count.max(26), column: count, row: count }),
    (input, { dataFolder }) =>
      withTileFile(keptFile(dataFolder, 'tiles', input.name), input.name, async (file) => ({
        bytes: await file.tile(input.zoom, input.column, input.row),
      })),
  ),

  allowServer: request(z.object({ url: z.string().nullable() }), async ({ url }, call) => {
    if (url !== null) await probeServer(url, call.signal);
    writeChoice(call.dataFolder, 'server', url);
  }),

  baseMap: request(
    z.object({ network, bounds: z.tuple([lon, lat, lon, lat]), widthPixels: between(1, 20_000) }),
    (input, call) => {
      const travel = { model: 'roads' as const, network: input.network };
      return baseMapOf({ travel }, input.bounds, input.widthPixels, contextOf(call));
    },
  ),

  surveyRoads: request(
    roads.extend({ stops: points, depots: points }),
    ({ stops, depots, ...input }, call) => survey(input, stops, depots, contextOf(call)),
  ),

  roadAt: request(
    roads.extend({
      point,
      metres: between(1, 10_000),
      purpose: z.enum(PURPOSES).optional(),
      visible: z.array(z.enum(ROAD_CLASSES)).optional(),
    }),
    async (input, call) => {
      const file = await prepareNetwork(input.spec.network, contextOf(call));
      return call.workers.run(roadAtTask, { ...input, file });
    },
  ),

  readClosures: request(z.object({ name, bytes: z.instanceof(Uint8Array) }), (input, call) =>
    call.workers.run(readClosuresTask, input, { signal: call.signal }),
  ),

  closureCost: request(z.object({ scenario: scenarioSchema }), ({ scenario }, call) =>
    closureCost(scenario, contextOf(call)),
  ),

  settlementsWithin: request(z.object({ network, outline: points.min(3) }), async (input, call) => {
    const file = await prepareNetwork(input.network, contextOf(call));
    return call.workers.run(settlementsTask, { file, outline: input.outline });
  }),

  searchPlaces: request(
    z.object({ query: z.string().max(200), network: network.optional() }),
    async (input, call) => {
      const file = input.network ? await prepareNetwork(input.network, contextOf(call)) : null;
      return call.workers.run(searchTask, { file, query: input.query });
    },
  ),
};
