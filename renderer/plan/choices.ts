import { create } from 'zustand';
import type { PlanOptions } from '../../src/planning/options';
import type { SettingValue } from '../../src/solver/method';
import { numberIn, type TypedNumber } from '../fields/typed-number';

export const DEFAULT_METHOD = 'auto';

/** How the planner wants plans made. A blank number leaves the choice to the method. */
export interface MethodChoices {
  method: string;
  seconds: TypedNumber;
  iterations: TypedNumber;
  seed: TypedNumber;
  workers: TypedNumber;
  /** By method, so that trying another and coming back loses nothing. */
  settings: Record<string, Record<string, SettingValue>>;
}

export const DEFAULT_CHOICES: MethodChoices = {
  method: DEFAULT_METHOD,
  seconds: '',
  iterations: '',
  seed: '',
  workers: '',
  settings: {},
};

export const useChoices = create<MethodChoices>(() => DEFAULT_CHOICES);

export function chosenOptions(choices = useChoices.getState()): PlanOptions {
  return {
    method: choices.method,
    seconds: numberIn(choices.seconds),
    iterations: numberIn(choices.iterations),
    seed: numberIn(choices.seed),
    workers: numberIn(choices.workers),
    settings: choices.settings[choices.method],
  };
}
