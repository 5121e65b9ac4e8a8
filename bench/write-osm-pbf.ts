import { deflateSync } from 'node:zlib';
import { PbfWriter } from 'pbf';
import type { OsmElement, OsmNode, Tags } from '../src/travel/roads/extract/element';

// Bare numbers here are field numbers from the format's .proto files.

const BLOCK_ELEMENTS = 8000;

/** An .osm.pbf file, piece by piece. Nodes must come first. */
export function* osmPbf(elements: Iterable<OsmElement>): Generator<Uint8Array> {
  const features = ['OsmSchema-V0.6', 'DenseNodes'];
  yield blob(
    'OSMHeader',
    message((out) => features.forEach((name) => out.writeStringField(4, name))),
  );
  let batch: OsmElement[] = [];
  for (const element of elements) {
    if (batch.length === BLOCK_ELEMENTS || (batch[0] && batch[0].type !== element.type)) {
      yield blob('OSMData', block(batch));
      batch = [];
    }
    batch.push(element);
  }
  if (batch.length > 0) yield blob('OSMData', block(batch));
}

function message(write: (out: PbfWriter) => void): Uint8Array {
  const out = new PbfWriter();
  write(out);
  return out.finish();
}

function blob(type: string, content: Uint8Array): Uint8Array {
  const body = message((out) => {
    out.writeVarintField(2, content.length);
    out.writeBytesField(3, deflateSync(content, { level: 1 }));
  });
  const header = message((out) => {
    out.writeStringField(1, type);
    out.writeVarintField(3, body.length);
  });
  const length = Buffer.alloc(4);
  length.writeUInt32BE(header.length);
  return Buffer.concat([length, header, body]);
}

const deltas = (values: number[]): number[] =>
  values.map((value, i) => value - (values[i - 1] ?? 0));

function block(batch: OsmElement[]): Uint8Array {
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
  function writeOther(out: PbfWriter, element: OsmElement): void {
    out.writeVarintField(1, element.id);
    out.writePackedVarint(2, Object.keys(element.tags ?? {}).map(numberOf));
    out.writePackedVarint(3, Object.values(element.tags ?? {}).map(numberOf));
    if (element.type === 'way') out.writePackedSVarint(8, deltas(element.refs));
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
  return message((out) => {
    out.writeBytesField(
      1,
      message((table) => strings.forEach((_, text) => table.writeStringField(1, text))),
    );
    out.writeBytesField(2, group);
  });
}
