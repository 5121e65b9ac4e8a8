import type { Setting } from '../method';
import type { Random } from '../random';
import type { Steps } from '../steps';
import type { Elite } from './elite';
import type { Instance, Permutation } from './instance';

/** What a heuristic works on. The instance has at least two stops. */
export interface Trial {
  instance: Instance;
  /** Best first, and already offered to `elite`. */
  starts: Permutation[];
  random: Random;
  /** Is offered every route that the heuristic tries, and so holds its answer. */
  elite: Elite;
}

/**
 * A heuristic at work. It yields the fraction done, or null if it cannot tell, often enough to be
 * stopped there. It never reads a clock, so its course depends on the seed alone.
 */
export type HeuristicSteps = Steps<void>;

export type ValuesOf<Settings extends Record<string, Setting>> = {
  [Name in keyof Settings]: Settings[Name]['default'] extends boolean
    ? boolean
    : Settings[Name]['default'];
};

/** A label is put into words each time that it is read, since the language can change. */
export function setting<Fields extends object>(
  label: () => string,
  fields: Fields,
): Fields & { label: string } {
  return {
    ...fields,
    get label() {
      return label();
    },
  };
}

export function real(label: () => string, value: number, min: number, max: number): NumberSetting {
  return setting(label, { default: value, min, max });
}

export function count(label: () => string, value: number, min: number, max: number): NumberSetting {
  return setting(label, { default: value, min, max, whole: true });
}

export function share(label: () => string, value: number): NumberSetting {
  return real(label, value, 0, 1);
}

/** The setting that a run's own `iterations` replaces. */
export function iterations(label: () => string, value: number): { iterations: NumberSetting } {
  return { iterations: count(label, value, 1, 1_000_000_000) };
}

type NumberSetting = Extract<Setting, { min: number }>;
