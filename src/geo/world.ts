import type { MultiLineString, MultiPolygon } from 'geojson';
import { merge, mesh } from 'topojson-client';
import type * as TopoJSON from 'topojson-specification';
import atlas from 'world-atlas/countries-50m.json';

export const WORLD_ATTRIBUTION = 'Natural Earth';

/**
 * The world at 1:50 million, as `[lon, lat]`. The geometry is spherical, as d3-geo expects: a ring
 * may step across 180°. On a flat map, pass each ring through `unwrapLine`.
 */
export interface WorldOutline {
  land: MultiPolygon;
  /** Between countries only: coasts are the edge of `land`. */
  borders: MultiLineString;
}

let outline: WorldOutline | undefined;

export function worldOutline(): WorldOutline {
  const topology = atlas as unknown as TopoJSON.Topology;
  const countries = topology.objects.countries as TopoJSON.GeometryCollection;
  return (outline ??= {
    land: merge(topology, countries.geometries as TopoJSON.MultiPolygon[]),
    borders: mesh(topology, countries, (one, other) => one !== other),
  });
}
