import { NONE } from '../../model/problem';
import type { Latency } from './latency';

/**
 * The legs into each stop, shortest first, and how each carries memory. A state is a stop with the
 * set of its remembered stops that the path has yet to reach, and has a slot in a row of states.
 */
export interface Arcs {
  /** A stop's states are from `firstSlot[stop]`, its empty set, up to `firstSlot[stop + 1]`. */
  firstSlot: Int32Array;
  /** One more slot, for the states that the memory forbids. */
  forbidden: number;
  /** The arcs into a stop are the `size - 1` from `stop * (size - 1)`. */
  tail: Int32Array;
  minutes: Float64Array;
  /** The tail's state when the head's set is empty. */
  tailSlot: Int32Array;
  /** Where the tail's states for each of the head's are in `slots`; NONE if they are all alike. */
  slotsAt: Int32Array;
  slots: Int32Array;
}

/** For each stop, the others by the length of the leg from them. */
export function nearestTails({ stops, minutes }: Latency): Int32Array {
  const size = stops.length;
  const all = [...stops.keys()];
  return Int32Array.from(
    all.flatMap((to) =>
      all
        .filter((from) => from !== to)
        .sort((a, b) => minutes[a * size + to] - minutes[b * size + to]),
    ),
  );
}

export function arcsOf(latency: Latency, tail: Int32Array, remembers: number[][]): Arcs {
  const size = remembers.length;
  const firstSlot = new Int32Array(size + 1);
  for (const [stop, { length }] of remembers.entries())
    firstSlot[stop + 1] = firstSlot[stop] + 2 ** length;
  const forbidden = firstSlot[size];
  /** `[stop * size + other]` is the other's bit in the stop's sets, or 0. */
  const bitOf = new Int32Array(size * size);
  remembers.forEach((others, stop) =>
    others.forEach((other, i) => (bitOf[stop * size + other] = 1 << i)),
  );

  const minutes = new Float64Array(tail.length);
  const tailSlot = new Int32Array(tail.length);
  const slotsAt = new Int32Array(tail.length).fill(NONE);
  const slots: number[] = [];
  for (let arc = 0; arc < tail.length; arc++) {
    const from = tail[arc];
    const to = Math.floor(arc / (size - 1));
    minutes[arc] = latency.minutes[from * size + to];
    tailSlot[arc] = firstSlot[from] + bitOf[from * size + to];
    if (!remembers[to].some((other) => other === from || bitOf[from * size + other] > 0)) continue;

    slotsAt[arc] = slots.length;
    slots.push(tailSlot[arc]);
    for (const other of remembers[to]) {
      for (let i = slotsAt[arc], end = slots.length; i < end; i++) {
        const isForbidden = other === from || slots[i] === forbidden;
        slots.push(isForbidden ? forbidden : slots[i] + bitOf[from * size + other]);
      }
    }
  }
  return { firstSlot, forbidden, tail, minutes, tailSlot, slotsAt, slots: Int32Array.from(slots) };
}
