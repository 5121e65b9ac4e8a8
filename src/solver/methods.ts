import { t } from '../messages';
import { InputError } from '../model/errors';
import { auto } from './auto';
import { CLASSIC_METHODS } from './classic/methods';
import { EXACT_METHODS } from './exact/methods';
import type { Method } from './method';
import { nn } from './nearest';
import { search } from './search/search';

/** Every method, in the order in which the screen, the command line and the docs list them. */
export const METHODS: Method[] = [auto, search, nn, ...EXACT_METHODS, ...CLASSIC_METHODS];

export function methodById(id: string): Method {
  const method = METHODS.find((candidate) => candidate.id === id);
  if (method) return method;
  const ids = METHODS.map((known) => known.id).join(', ');
  throw new InputError(t('There is no method "{id}". The methods are {ids}.', { id, ids }));
}
