import { deflateSync } from 'node:zlib';
import { PbfWriter } from 'pbf';

// The envelope of an .osm.pbf file. Bare numbers here are field numbers from the format's .proto files.

export const USUAL_FEATURES = ['OsmSchema-V0.6', 'DenseNodes'];
const ZLIB = 3;

export function message(write: (out: PbfWriter) => void): Uint8Array {
  const out = new PbfWriter();
  write(out);
  return out.finish();
}

/** `packing` is the field that names the method, though the content is always packed with zlib. */
export function blob(type: string, content: Uint8Array, packing = ZLIB): Uint8Array {
  const body = message((out) => {
    out.writeVarintField(2, content.length);
    out.writeBytesField(packing, deflateSync(content, { level: 1 }));
  });
  const header = message((out) => {
    out.writeStringField(1, type);
    out.writeVarintField(3, body.length);
  });
  const length = Buffer.alloc(4);
  length.writeUInt32BE(header.length);
  return Buffer.concat([length, header, body]);
}

export function headerBlob(features = USUAL_FEATURES): Uint8Array {
  return blob(
    'OSMHeader',
    message((out) => features.forEach((name) => out.writeStringField(4, name))),
  );
}

/** A block of one group. */
export function dataBlob(strings: Iterable<string>, group: Uint8Array): Uint8Array {
  const table = message((out) => [...strings].forEach((text) => out.writeStringField(1, text)));
  const block = message((out) => {
    out.writeBytesField(1, table);
    out.writeBytesField(2, group);
  });
  return blob('OSMData', block);
}
