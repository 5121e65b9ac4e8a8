import type { InputOf } from '../api';
import { DEFAULT_METHODS, DEFAULT_RUNS } from '../../src/compare/options';
import { thesisInstance, type Recipe } from '../../src/compare/recipe';
import { MAX_STOPS } from '../../src/model/limits';
import type { SettingValue } from '../../src/solver/method';
import { getScenario, getScenarioId } from '../state';

/** As a number input holds it: text while blank or half typed. */
type Typed = number | string;

export interface Form {
  source: 'open' | 'generated';
  vertices: Typed;
  weights: NonNullable<Recipe['weights']>;
  mapSeed: Typed;
  methods: string[];
  runs: Typed;
  seconds: Typed;
  iterations: Typed;
  seed: Typed;
  workers: Typed;
  settings: Record<string, Record<string, SettingValue>>;
}

/** What a blank field stands for, and shows as its placeholder. */
export const BLANK = { vertices: 20, mapSeed: 1, runs: DEFAULT_RUNS, seed: 1 };

export function firstForm(): Form {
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

export function requestOf(form: Form): InputOf<'compareMethods'> {
  const isOpen = form.source === 'open';
  const recipe = {
    // Pressing Enter comes before the field has had its chance to clamp what was typed.
    vertices: Math.max(2, Math.min(numberIn(form.vertices) ?? BLANK.vertices, MAX_STOPS)),
    weights: form.weights,
    seed: numberIn(form.mapSeed) ?? BLANK.mapSeed,
  };
  return {
    scenario: isOpen ? getScenario() : thesisInstance(recipe),
    scenarioId: isOpen ? getScenarioId() : null,
    options: {
      methods: form.methods,
      runs: numberIn(form.runs) ?? BLANK.runs,
      seconds: numberIn(form.seconds),
      iterations: numberIn(form.iterations),
      seed: numberIn(form.seed) ?? BLANK.seed,
      workers: numberIn(form.workers),
      settings: Object.fromEntries(form.methods.map((id) => [id, form.settings[id] ?? {}])),
    },
  };
}

function numberIn(typed: Typed): number | undefined {
  return typed === '' ? undefined : Number(typed);
}
