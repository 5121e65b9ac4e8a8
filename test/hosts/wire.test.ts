import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeFrame, encodeFrame, frameSplitter } from '../../src/app/wire';

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.integer(), fc.string({ unit: 'binary' }), fc.constant(null), fc.uint8Array()),
    fc.array(tie('value')),
    fc.dictionary(fc.string({ unit: 'grapheme' }), tie('value'), { noNullPrototype: true }),
  ),
}));

const call = (input) => ({ type: 'call' as const, id: '1', name: 'echo', input });

test('JSON with bytes anywhere in it arrives as it was sent, however the stream is cut', () => {
  const property = fc.property(fc.array(value), fc.integer({ min: 1, max: 200 }), (inputs, cut) => {
    const messages = inputs.map(call);
    const stream = Buffer.concat(messages.map(encodeFrame));
    const received = [];
    const split = frameSplitter((frame) => received.push(decodeFrame(frame)));
    for (let at = 0; at < stream.length; at += cut) split(stream.subarray(at, at + cut));
    expect(received).toEqual(messages);
  });
  fc.assert(property, { seed: 1 });
});

test('a slice of a Buffer arrives as bytes that own their buffer, and the sender keeps its own', () => {
  const input = { bytes: Buffer.from('abcdef').subarray(2, 4) };
  const { bytes } = decodeFrame(encodeFrame(call(input))).input;
  expect([...new Uint8Array(bytes.buffer)]).toEqual([99, 100]);
  expect(input.bytes.toString()).toBe('cd');
});

test.each([
  ['outside the message', ['__proto__', 'bytes'], 0],
  ['over a value', ['name'], 0],
  ['past the end', ['input'], 9],
])('a frame that puts bytes %s is refused', (_, path, length) => {
  const json = Buffer.from(JSON.stringify({ message: call(null), arrays: [{ path, length }] }));
  const frame = Buffer.concat([Buffer.alloc(8), json]);
  frame.writeUInt32BE(frame.length);
  frame.writeUInt32BE(json.length, 4);
  expect(() => decodeFrame(frame)).toThrow('misplaces');
});
