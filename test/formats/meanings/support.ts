import type { Choices } from '../../../src/formats/choices';
import { fixture, stopsOf } from '../support';

/** A small file whose headers or cells invite a wrong reading. Its test has others of its kind beside it. */
export const misread = (name: string) => fixture(`misread/${name}`);

export async function pluck(content: string | Uint8Array, field: string, choices: Choices = {}) {
  return (await stopsOf(content, choices)).map((stop) => stop[field]);
}

export async function windowsOf(content: string | Uint8Array, choices: Choices = {}) {
  return (await stopsOf(content, choices)).map(
    ({ opensAt, dueBy, hours }) => hours ?? [opensAt, dueBy],
  );
}
