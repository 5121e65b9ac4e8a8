import type { Method } from '../solver/method';

/** What a screen needs to know of a method: all but its code. */
export type MethodInfo = Omit<Method, 'refuses' | 'solve'>;

export function infoOf({ id, title, family, summary, settings }: Method): MethodInfo {
  return { id, title, family, summary, settings };
}
