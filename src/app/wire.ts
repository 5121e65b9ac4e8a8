import type { PackedError } from '../model/errors';

// Both hosts send the same bytes, so a request cannot behave differently in one of them.
// A frame is: its length, the length of its JSON, that JSON, then the byte arrays lifted out of it.

export type ToHost =
  { type: 'call'; id: string; name: string; input: unknown } | { type: 'cancel'; id: string };

export type FromHost = { id: string } & (
  | { type: 'progress'; progress: unknown }
  | { type: 'done'; output: unknown }
  | { type: 'failed'; error: PackedError }
);

/** The most that a screen may send at once. Anything larger, such as a map, goes in chunks. */
export const MAX_REQUEST_BYTES = 256 * 2 ** 20;

/** Two 32-bit lengths. */
const PREFIX_BYTES = 8;

type Container = Record<string | number, unknown>;
type Path = (string | number)[];

export function encodeFrame(message: ToHost | FromHost): Uint8Array<ArrayBuffer> {
  const lifted: { path: Path; bytes: Uint8Array }[] = [];
  const lift = (value: unknown, path: Path): unknown => {
    if (value instanceof Uint8Array) {
      lifted.push({ path, bytes: value });
      return null;
    }
    const source = value as Container;
    let copy = source;
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(source)) {
      if (typeof source[key] !== 'object' || source[key] === null) continue;
      const child = lift(source[key], [...path, key]);
      if (child === source[key]) continue;
      if (copy === source)
        copy = Object.assign(Array.isArray(value) ? [] : {}, source) as Container;
      copy[key] = child;
    }
    return copy;
  };
  const rest = lift(message, []);
  const arrays = lifted.map(({ path, bytes }) => ({ path, length: bytes.length }));
  const json = new TextEncoder().encode(JSON.stringify({ message: rest, arrays }));
  const frame = concatenate([new Uint8Array(PREFIX_BYTES), json, ...lifted.map((a) => a.bytes)]);
  const prefix = new DataView(frame.buffer);
  prefix.setUint32(0, frame.length);
  prefix.setUint32(4, json.length);
  return frame;
}

/** Throws on anything that `encodeFrame` could not have made. */
export function decodeFrame(frame: Uint8Array): unknown {
  let offset = PREFIX_BYTES + new DataView(frame.buffer, frame.byteOffset).getUint32(4);
  const json = new TextDecoder().decode(frame.subarray(PREFIX_BYTES, offset));
  const { message, arrays } = JSON.parse(json) as {
    message: Container;
    arrays: { path: Path; length: number }[];
  };
  for (const { path, length } of arrays) {
    const parent = path.slice(0, -1).reduce(ownField, message);
    const key = path.at(-1)!;
    if (ownField(parent, key) !== null || !(length >= 0 && offset + length <= frame.length)) {
      throw new Error('The frame misplaces its bytes.');
    }
    // A copy, so that the array owns its whole buffer.
    parent[key] = new Uint8Array(frame.subarray(offset, (offset += length)));
  }
  return message;
}

/** Returns a function that takes a stream's chunks, however they are cut, and finds the frames. */
export function frameSplitter(onFrame: (frame: Uint8Array) => void): (chunk: Uint8Array) => void {
  let chunks: Uint8Array[] = [];
  let held = 0;
  let wanted = PREFIX_BYTES;
  return (chunk) => {
    chunks.push(chunk);
    held += chunk.length;
    if (held < wanted) return;
    let bytes = concatenate(chunks);
    while (bytes.length >= (wanted = frameLength(bytes))) {
      onFrame(bytes.subarray(0, wanted));
      bytes = bytes.subarray(wanted);
    }
    chunks = [bytes];
    held = bytes.length;
  };
}

function frameLength(bytes: Uint8Array): number {
  if (bytes.length < PREFIX_BYTES) return PREFIX_BYTES;
  return new DataView(bytes.buffer, bytes.byteOffset).getUint32(0);
}

function ownField(container: Container, key: string | number): Container {
  if (!Object.hasOwn(container, key)) throw new Error('The frame misplaces its bytes.');
  return container[key] as Container;
}

function concatenate(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
