import type { PbfWriter } from 'pbf';
import type { Point } from '../src/model/places';
import type { OsmElement, OsmNode, Tags } from '../src/travel/roads/extract/element';
import { dataBlob, headerBlob, message } from './pbf-parts';

// Bare numbers here are field numbers from the format's .proto files.

export const BLOCK_ELEMENTS = 8000;

/** A way may carry the positions of its nodes. */
type Written = OsmElement & { locations?: Point[] };

/** An .osm.pbf file, piece by piece. Nodes must come first. */
export function* osmPbf(elements: Iterable<Written>, features?: string[]): Generator<Uint8Array> {
  yield headerBlob(features);
  yield* dataBlobs(elements);
}

export function* dataBlobs(elements: Iterable<Written>): Generator<Uint8Array> {
  let batch: Written[] = [];
  for (const element of elements) {
    if (batch.length === BLOCK_ELEMENTS || (batch[0] && batch[0].type !== element.type)) {
      yield block(batch);
      batch = [];
    }
    batch.push(element);
  }
  if (batch.length > 0) yield block(batch);
}

export const deltas = (values: number[]): number[] =>
  values.map((value, i) => value - (values[i - 1] ?? 0));

function block(batch: Written[]): Uint8Array {
  const strings = new Map([['', 0]]);
  const numberOf = (text = ''): number =>
    strings.get(text) ?? strings.set(text, strings.size).size - 1;
  const pairsOf = (tags: Tags = {}): number[] => Object.entries(tags).flat().map(numberOf);

  function writeNodes(out: PbfWriter): void {
    const nodes = batch as OsmNode[];
    out.writePackedSVarint(1, deltas(nodes.map(({ id }) => id)));
    out.writePackedSVarint(8, deltas(nodes.map(({ lat }) => Math.round(lat * 1e7))));
    out.writePackedSVarint(9, deltas(nodes.map(({ lon }) => Math.round(lon * 1e7))));
    out.writePackedVarint(
      10,
      nodes.flatMap(({ tags }) => [...pairsOf(tags), 0]),
    );
  }
  function writeOther(out: PbfWriter, element: Written): void {
    out.writeVarintField(1, element.id);
    out.writePackedVarint(2, Object.keys(element.tags ?? {}).map(numberOf));
    out.writePackedVarint(3, Object.values(element.tags ?? {}).map(numberOf));
    if (element.type === 'way') out.writePackedSVarint(8, deltas(element.refs));
    for (const [field, axis] of element.locations
      ? [
          [9, 1],
          [10, 0],
        ]
      : []) {
      out.writePackedSVarint(
        field,
        deltas(element.locations!.map((at) => Math.round(at[axis] * 1e7))),
      );
    }
    if (element.type !== 'relation') return;
    const { members } = element;
    out.writePackedVarint(
      8,
      members.map(({ role }) => numberOf(role)),
    );
    out.writePackedSVarint(9, deltas(members.map(({ ref }) => ref)));
    out.writePackedVarint(
      10,
      members.map(({ type }) => (type === 'node' ? 0 : 1)),
    );
  }

  const group = message((out) => {
    if (batch[0].type === 'node') return out.writeBytesField(2, message(writeNodes));
    for (const element of batch) {
      out.writeBytesField(
        element.type === 'way' ? 3 : 4,
        message((part) => writeOther(part, element)),
      );
    }
  });
  return dataBlob(strings.keys(), group);
}
