import { useMemo } from 'react';

/** A copy of some JSON that stays the same object for as long as its content is the same. */
export function useSteady<Json>(json: Json): Json {
  const text = JSON.stringify(json);
  return useMemo(() => JSON.parse(text) as Json, [text]);
}
