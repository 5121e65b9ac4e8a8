import { create } from 'zustand';
import type { PlanOptions } from '../../src/planning/options';
import type { SettingValue } from '../../src/solver/method';

export const DEFAULT_METHOD = 'auto';

/** How the planner wants plans made. A blank number leaves the choice to the method. */
export interface Choices {
  method: string;
  seconds: number | string;
  iterations: number | string;
  seed: number | string;
  workers: number | string;
  /** By method, so that trying another and coming back loses nothing. */
  settings: Record<string, Record<string, SettingValue>>;
}

export const DEFAULT_CHOICES: Choices = {
  method: DEFAULT_METHOD,
  seconds: '',
  iterations: '',
  seed: '',
  workers: '',
  settings: {},
};

export const useChoices = create<Choices>(() => DEFAULT_CHOICES);

export function chosenOptions(choices = useChoices.getState()): PlanOptions {
  const given = (value: number | string): number | undefined =>
    value === '' ? undefined : Number(value);
  return {
    method: choices.method,
    seconds: given(choices.seconds),
    iterations: given(choices.iterations),
    seed: given(choices.seed),
    workers: given(choices.workers),
    settings: choices.settings[choices.method],
  };
}
