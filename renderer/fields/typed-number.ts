/** As a number input holds it: text while blank or half typed. */
export type TypedNumber = number | string;

/** For the number inputs of a budget, such as seconds and iterations. */
export const BUDGET_INPUT = { size: 'xs', hideControls: true, allowNegative: false };

export function numberIn(typed: TypedNumber): number | undefined {
  return typed === '' ? undefined : Number(typed);
}
