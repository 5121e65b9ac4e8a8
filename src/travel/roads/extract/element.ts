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

export interface RelationPass {
  over: 'relations';
  visit(relation: OsmRelation): void;
}

export interface WayPass {
  over: 'ways';
  /** A way with none of these keys, such as a bare building, may be skipped unless it is wanted. */
  keys: Set<string>;
  isWanted(id: number): boolean;
  visit(way: OsmWay): void;
}

export interface NodePass {
  over: 'nodes';
  /** For every node. Most have no tags, and an object for each would cost more than all else. */
  place(id: number, lon: number, lat: number): void;
  /** For a node with tags, after it has been placed. */
  visit?(node: OsmNode & { tags: Tags }): void;
}

/** What one reading of a file is after. */
export type Pass = RelationPass | WayPass | NodePass;

/** Reads a file through once, and yields the count of bytes that it has passed. */
export type Scanner = (pass: Pass) => AsyncGenerator<number>;

/** A file that begins as an extract and does not go on as one. The message is a sentence. */
export class Damage extends Error {}
