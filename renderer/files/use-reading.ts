import { useCallback, useEffect, useMemo, useState } from 'react';
import { newScenario } from '../../src/editing/new-scenario';
import type { Choices, Target } from '../../src/formats/choices';
import { looksLikeOrders, type Reading } from '../../src/formats/reading';
import { layoutKey, suitableChoices, type LayoutMemory } from '../../src/formats/remembered';
import type { SourceFile } from '../../src/formats/sheet';
import { targetOf } from '../../src/formats/target';
import { likelyOrderDate } from '../../src/formats/merge/order-date';
import type { Scenario, ScenarioKind } from '../../src/model/scenario';
import { api } from '../api';
import { getScenario, getScenarioId, openScenario, useScenario } from '../state';
import { useLoaded } from '../ui/use-loaded';
import { revised } from './revise-choices';

export type ImportDestination = LayoutMemory['mode'];

/** All that the planner can set in the preview. */
export interface ImportSettings {
  choices: Choices;
  mode: ImportDestination;
  /** Of a new scenario, where the file does not say. */
  kind: ScenarioKind;
  /** The date of a day's orders. */
  day: string;
  /** The extract in which addresses are looked up, where the planner or the scenario has named one. */
  network?: string;
  /** Absent until the first reading has been looked up among the remembered layouts. */
  recalled?: { layout: string | null; choices?: Choices };
}

export interface FileReading {
  settings: ImportSettings;
  change(change: Partial<ImportSettings>): void;
  choose(change: Choices): void;
  /** The scenario that the file goes into; null for a new one. */
  open: Scenario | null;
  /** The last that succeeded, so that a choice that fails leaves its control on screen. */
  reading: Reading | undefined;
  error: Error | undefined;
  loading: boolean;
}

/** Every change of mind reads the file again, in a worker, so that what is shown is what comes in. */
export function useReading(file: SourceFile): FileReading {
  const [settings, setSettings] = useState(firstSettings);
  const { choices, mode, day, network, recalled } = settings;
  const change = useCallback(
    (part: Partial<ImportSettings>) => setSettings((before) => ({ ...before, ...part })),
    [],
  );
  const open = useScenario((scenario) => (mode === 'new' ? null : scenario));
  const target = useMemo(
    (): Target => ({
      ...targetOf(open ?? newScenario('general'), mode === 'new' ? 'add' : mode),
      ...(mode === 'orders' && { startDate: day }),
      looksUp: network ? 'always' : 'withoutPositions',
    }),
    [open, mode, day, network],
  );
  const read = useCallback(
    (signal: AbortSignal) => api('readFile', { file, choices, target }, { signal }),
    [file, choices, target],
  );
  const { value, error, loading } = useLoaded(read);
  const [reading, setReading] = useState<Reading>();
  if (value && value !== reading && recalled && !loading) setReading(value);

  useEffect(() => {
    if (value && !recalled) void recall(value).then(change);
  }, [value, recalled, change]);

  const choose = (part: Choices): void =>
    setSettings((before) => ({ ...before, choices: revised(before.choices, part) }));
  return { settings, change, choose, open, reading, error, loading };
}

function firstSettings(): ImportSettings {
  const scenario = getScenario();
  return {
    choices: {},
    mode: getScenarioId() === null ? 'new' : 'add',
    kind: 'general',
    day: likelyOrderDate(scenario, new Date().toLocaleDateString('sv')),
    network: scenario.travel?.model === 'roads' ? scenario.travel.network : undefined,
  };
}

/** Takes up where the last file of this layout left off. A library in trouble only means more questions. */
async function recall(first: Reading): Promise<Partial<ImportSettings>> {
  const layout = layoutKey(first);
  const memory = layout === null ? null : await api('recallLayout', { layout }).catch(() => null);
  if (memory?.mode === 'orders' && getScenarioId() === null)
    await reopen(memory.scenarioId).catch(() => {});
  const hasStops = getScenario().stops.length > 0;
  const isSameScenario =
    memory && (memory.scenarioId === getScenarioId() || memory.mode === 'orders');
  // Into any other scenario, a remembered "replace" would be a surprise.
  const mode =
    isSameScenario && memory.mode !== 'new'
      ? memory.mode
      : looksLikeOrders(first)
        ? 'orders'
        : undefined;
  const choices = memory ? suitableChoices(memory, first) : undefined;
  return {
    ...(hasStops && mode && { mode }),
    ...(choices && { choices }),
    recalled: { layout, choices },
  };
}

async function reopen(scenarioId: string | null): Promise<void> {
  const scenarios = await api('listScenarios', {});
  if (scenarios.some(({ id, deletedAt }) => id === scenarioId && !deletedAt))
    await openScenario(scenarioId!);
}
