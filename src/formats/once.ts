/** Puts off work that asks a question until a cell needs the answer, and then does it only once. */
export function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}
