import { useMemo } from 'react';
import { create } from 'zustand';
import { InputError, type Fault } from '../../src/model/errors';
import type { Scenario } from '../../src/model/scenario';
import { getScenario, useScenario } from '../state';
import { useDocument } from '../state/document';
import { finishTyping } from './typing';

// The scenario only ever holds good values. Text that could not be read waits here, on show in its
// cell or field, and nothing is planned until it is fixed or withdrawn.

export interface Mistyped {
  text: string;
  /** Why it was refused. */
  refusal: string;
  /** Null once it no longer matters: the row is gone, or its value was set in some other way. */
  faultIn(scenario: Scenario): Fault | null;
}

export type TypingFault = Fault & Pick<Mistyped, 'text' | 'refusal'>;

const useStore = create<{ held: ReadonlyMap<string, Mistyped> }>(() => ({ held: new Map() }));

useDocument.subscribe((now, before) => {
  const { held } = useStore.getState();
  if (held.size === 0 || now.scenario === before.scenario) return;
  const moot = [...held].filter(
    ([, typed]) => now.id !== before.id || !typed.faultIn(now.scenario),
  );
  holdTyping(moot.map(([key]) => [key, null]));
});

/** Keeps text under each key, or with null, lets it go. */
export function holdTyping(changes: [key: string, typed: Mistyped | null][]): void {
  const held = new Map(useStore.getState().held);
  let changed = false;
  for (const [key, typed] of changes) {
    if (typed) held.set(key, typed);
    changed = Boolean(typed) || held.delete(key) || changed;
  }
  if (changed) useStore.setState({ held });
}

export function useTypingFaults(): ReadonlyMap<string, TypingFault> {
  const scenario = useScenario();
  const held = useStore((state) => state.held);
  return useMemo(() => faultsOf(held, scenario), [held, scenario]);
}

/** Call this before reading the scenario to plan it: it also ends any typing that is under way. */
export function assertNoTypingFaults(): void {
  finishTyping();
  const faults = [...faultsOf(useStore.getState().held, getScenario()).values()];
  if (faults.length > 0) throw new InputError(faults);
}

function faultsOf(
  held: ReadonlyMap<string, Mistyped>,
  scenario: Scenario,
): Map<string, TypingFault> {
  const faults = new Map<string, TypingFault>();
  for (const [key, { text, refusal, faultIn }] of held) {
    const fault = faultIn(scenario);
    if (fault) faults.set(key, { ...fault, text, refusal });
  }
  return faults;
}
