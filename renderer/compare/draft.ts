import type { InputOf } from '../api';
import { DEFAULT_METHODS, DEFAULT_RUNS } from '../../src/compare/defaults';
import { thesisInstance, type Recipe } from '../../src/compare/recipe';
import { MAX_STOPS } from '../../src/model/limits';
import type { SettingValue } from '../../src/solver/method';
import { numberIn, type TypedNumber } from '../fields/typed-number';
import { getScenario, getScenarioId } from '../state';

export interface ComparisonDraft {
  source: 'open' | 'generated';
  vertices: TypedNumber;
  weights: NonNullable<Recipe['weights']>;
  mapSeed: TypedNumber;
  methods: string[];
  runs: TypedNumber;
  seconds: TypedNumber;
  iterations: TypedNumber;
  seed: TypedNumber;
  workers: TypedNumber;
  settings: Record<string, Record<string, SettingValue>>;
}

/** What a blank field stands for, and shows as its placeholder. */
export const BLANK = { vertices: 20, mapSeed: 1, runs: DEFAULT_RUNS, seed: 1 };

export function firstDraft(): ComparisonDraft {
  const hasStops = getScenarioId() !== null && getScenario().stops.length > 0;
  return {
    ...BLANK,
    source: hasStops ? 'open' : 'generated',
    weights: 'random',
    methods: DEFAULT_METHODS,
    seconds: '',
    iterations: '',
    workers: '',
    settings: {},
  };
}

export function requestOf(draft: ComparisonDraft): InputOf<'compareMethods'> {
  const isOpen = draft.source === 'open';
  const recipe = {
    // Pressing Enter comes before the field has had its chance to clamp what was typed.
    vertices: Math.max(2, Math.min(numberIn(draft.vertices) ?? BLANK.vertices, MAX_STOPS)),
    weights: draft.weights,
    seed: numberIn(draft.mapSeed) ?? BLANK.mapSeed,
  };
  return {
    scenario: isOpen ? getScenario() : thesisInstance(recipe),
    scenarioId: isOpen ? getScenarioId() : null,
    options: {
      methods: draft.methods,
      runs: numberIn(draft.runs) ?? BLANK.runs,
      seconds: numberIn(draft.seconds),
      iterations: numberIn(draft.iterations),
      seed: numberIn(draft.seed) ?? BLANK.seed,
      workers: numberIn(draft.workers),
      settings: Object.fromEntries(draft.methods.map((id) => [id, draft.settings[id] ?? {}])),
    },
  };
}
