import { Modal, NativeSelect, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { contrastText } from '../../src/display/contrast';
import { t } from '../../src/messages';
import { compareRoutings } from '../../src/planning/comparison';
import type { StoredPlan } from '../../src/store/records';
import { api, type OutputOf } from '../api';
import { PreviewMap } from '../map/PreviewMap';
import { useLoaded, type Loaded } from '../ui/use-loaded';
import { Figures } from '../results/Figures';
import { revisionText } from '../../src/display/names';
import { loadPlan, useFormat, usePlanHistory, useScenarioId, useShownPlan } from '../state';
import { sameInputs } from '../state/same-inputs';

const sideName = (side: number): string => (side === 0 ? t('Plan A') : t('Plan B'));

const listScenarios = (): Promise<OutputOf<'listScenarios'>> => api('listScenarios', {});

/** Two plans side by side: any of this scenario's, or the one shown in another scenario. */
export function ComparePlans({ other, onClose }: { other?: string; onClose(): void }): ReactNode {
  const history = usePlanHistory();
  const scenarioId = useScenarioId();
  const first = useShownPlan()?.id ?? history[0].id;
  const second = other ?? history.find(({ id }) => id !== first)?.id ?? first;
  const [ids, setIds] = useState([first, second]);
  const others = (useLoaded(listScenarios).value ?? []).filter(
    ({ id, plans, deletedAt }) => id !== scenarioId && plans > 0 && !deletedAt,
  );
  const choices = [
    {
      group: t('This scenario'),
      items: history.map((plan) => ({ value: plan.id, label: revisionText(plan) })),
    },
    {
      group: t('Other scenarios'),
      items: others.map(({ id, name }) => ({ value: id, label: name })),
    },
  ].filter(({ items }) => items.length > 0);
  const sides = [useChosenPlan(ids[0]), useChosenPlan(ids[1])];
  const [a, b] = sides.map(({ value }) => value);
  return (
    <Modal opened onClose={onClose} title={t('Compare two plans')} size={1100}>
      <Stack gap="sm">
        <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="sm">
          {sides.map(({ value, error }, side) => (
            <Stack key={side} gap="xs">
              <NativeSelect
                size="xs"
                label={sideName(side)}
                data={choices}
                value={ids[side]}
                error={error?.message}
                onChange={({ currentTarget }) =>
                  setIds(ids.map((id, i) => (i === side ? currentTarget.value : id)))
                }
              />
              {value && <PlanMap key={value.id} label={sideName(side)} stored={value} />}
            </Stack>
          ))}
        </SimpleGrid>
        {a && b && <Differences a={a} b={b} />}
      </Stack>
    </Modal>
  );
}

/** `id` names a plan of the open scenario, or another scenario. */
function useChosenPlan(id: string): Loaded<StoredPlan> {
  const isOwn = usePlanHistory().some((plan) => plan.id === id);
  const load = useCallback(async () => {
    const stored = isOwn ? await loadPlan(id) : (await api('getScenario', { id })).shownPlan;
    if (!stored) throw new Error(t('That scenario shows no plan. Open it and plan it first.'));
    return stored;
  }, [id, isOwn]);
  return useLoaded(load);
}

function PlanMap({
  label,
  stored: { scenario, plan },
}: {
  label: string;
  stored: StoredPlan;
}): ReactNode {
  const routings = useMemo(() => [{ label, routing: plan }], [label, plan]);
  return (
    <PreviewMap
      scenario={scenario}
      routings={routings}
      label={t('Map: {label}', { label })}
      height={280}
    />
  );
}

function Differences({ a, b }: { a: StoredPlan; b: StoredPlan }): ReactNode {
  const format = useFormat();
  const comparison = useMemo(() => compareRoutings(a.plan, b.plan), [a, b]);
  return (
    <Stack gap={4} w="100%" maw={640} mx="auto">
      <Title order={3} fz="md">
        {contrastText(comparison, format)}
      </Title>
      <Text size="sm">
        {comparison.sooner + comparison.later > 0
          ? t(
              'Plan A reaches {sooner, plural, one {# stop} other {# stops}} sooner and {later, number} later.',
              { sooner: comparison.sooner, later: comparison.later },
            )
          : t('Plan A reaches no stop sooner or later.')}{' '}
        {!sameInputs(a.scenario, b.scenario) &&
          t(
            'The two were made from different inputs, which may account for some of the difference.',
          )}
      </Text>
      <Figures
        detailed
        columns={[a, b].map(({ scenario, plan }, side) => ({
          label: sideName(side),
          scenario,
          routing: plan,
        }))}
      />
    </Stack>
  );
}
