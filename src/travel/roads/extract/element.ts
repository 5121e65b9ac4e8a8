export type Tags = Record<string, string | undefined>;

export interface OsmNode {
  type: 'node';
  id: number;
  lon: number;
  lat: number;
  tags?: Tags;
}

export interface OsmWay {
  type: 'way';
  id: number;
  refs: number[];
  tags?: Tags;
}

export interface OsmRelation {
  type: 'relation';
  id: number;
  members: { type: string; ref: number; role: string }[];
  tags?: Tags;
}

export type OsmElement = OsmNode | OsmWay | OsmRelation;

/** What a pass over the file is after. Ways come with relations. A reader may yield more. */
export type Pass = 'ways' | 'nodes';

export interface Batch {
  elements: OsmElement[];
  bytesRead: number;
}

/** A file that begins as an extract and does not go on as one. The message says how. */
export class Damage extends Error {}
