import { current, isDraft, type Draft } from 'immer';

// Every edit in this folder changes the scenario that it is given, so it serves as an Immer recipe.

/**
 * For reading long lists: walking a draft would make a proxy of each of 20,000 rows. Never put a
 * snapshot's rows back in the draft. They belong to the old scenario, which a later change to them
 * would damage.
 */
export function snapshot<Value>(value: Value): Value {
  return isDraft(value) ? current(value as Draft<Value>) : value;
}

/** Sets a field, or removes it when there is no value, so that saved JSON equals what is in memory. */
export function setField<Row, Key extends keyof Row>(
  row: Row,
  key: Key,
  value: Row[Key] | undefined,
): void {
  if (value === undefined) delete row[key];
  else row[key] = value;
}
