import { Badge, Group, Stack, Switch, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import type { Scenario } from '../../src/model/scenario';
import { EDITED } from '../../src/planning/edited';
import { spoiledBy, unitsOf } from '../../src/planning/outcome';
import type { PlanSummary } from '../../src/store/records';
import { DEFAULT_METHOD } from '../plan/choices';
import {
  confirm,
  deletePlans,
  getScenario,
  loadPlan,
  notify,
  notifyError,
  renamePlan,
  showPlan,
  undo,
  useFormat,
  usePlanHistory,
  useScenario,
  useShownPlan,
  type Format,
} from '../state';
import { sameInputs } from '../state/same-inputs';
import { SmallButton } from '../ui/SmallButton';
import { ComparePlans } from './ComparePlans';
import { sparePlans } from './lineage';

const PAGE = 20;

export function HistoryTab(): ReactNode {
  const history = usePlanHistory();
  const shown = useShownPlan();
  const shownId = shown?.id;
  const spare = sparePlans(history, shown);
  const [listed, setListed] = useState(PAGE);
  const [listsSteps, setListsSteps] = useState(false);
  const [compared, setCompared] = useState<{ other?: string } | null>(null);

  // Each move of a stop is a revision, but only the last of a run of them is worth a line.
  const editedFurther = new Set(
    history.filter(({ method }) => method === EDITED).map(({ basedOn }) => basedOn),
  );
  const isStep = ({ id, method, name, printedAt }: PlanSummary): boolean =>
    method === EDITED && editedFurther.has(id) && !name && !printedAt && id !== shownId;
  const plans = listsSteps ? history : history.filter((plan) => !isStep(plan));
  return (
    <>
      <Group justify="space-between" gap="xs">
        <SmallButton onClick={() => setCompared({})}>{t('Compare two plans…')}</SmallButton>
        {history.some(isStep) && (
          <Switch
            size="xs"
            label={t('Every edit')}
            checked={listsSteps}
            onChange={(event) => setListsSteps(event.currentTarget.checked)}
          />
        )}
      </Group>
      {plans.slice(0, listed).map((plan) => (
        <Revision
          key={plan.id}
          plan={plan}
          isShown={plan.id === shownId}
          onCompare={() => setCompared({ other: plan.id })}
        />
      ))}
      <Group gap="xs">
        {plans.length > listed && (
          <SmallButton onClick={() => setListed(listed + PAGE)}>{t('Earlier plans')}</SmallButton>
        )}
        {spare.length > 1 && (
          <SmallButton onClick={() => void clearOut(spare)}>
            {t('{count, plural, one {Delete # unnamed plan…} other {Delete # unnamed plans…}}', {
              count: spare.length,
            })}
          </SmallButton>
        )}
      </Group>
      {compared && <ComparePlans other={compared.other} onClose={() => setCompared(null)} />}
    </>
  );
}

interface Props {
  plan: PlanSummary;
  isShown: boolean;
  onCompare(): void;
}

function Revision({ plan, isShown, onCompare }: Props): ReactNode {
  const format = useFormat();
  const scenario = useScenario();
  const { id, revision, name, createdAt, method, unserved, printedAt } = plan;
  const rename = (text: string): void => {
    const next = text.trim() || null;
    if (next !== name) Promise.resolve(renamePlan(id, next)).catch(notifyError);
  };
  return (
    <Stack gap={2} role="group" aria-label={t('Revision {revision, number}', { revision })}>
      <Group gap={6} wrap="nowrap">
        <Text size="sm" fw={600} miw={16}>
          {revision}
        </Text>
        <TextInput
          size="xs"
          flex={1}
          aria-label={t('Name of revision {revision, number}', { revision })}
          placeholder={t('Name this plan')}
          maxLength={200}
          defaultValue={name ?? ''}
          onBlur={(event) => rename(event.currentTarget.value)}
          onKeyDown={(event) => event.key === 'Enter' && rename(event.currentTarget.value)}
        />
        {isShown ? (
          <Badge variant="default" tt="none">
            {t('Shown')}
          </Badge>
        ) : (
          <>
            <SmallButton onClick={onCompare}>{t('Compare')}</SmallButton>
            <SmallButton onClick={() => void restore(id).catch(notifyError)}>
              {t('Restore')}
            </SmallButton>
          </>
        )}
      </Group>
      <Text size="xs" c="dimmed" ps={22}>
        {[
          ...figuresOf(plan, scenario, format),
          unserved > 0 && t('{unserved, number} not served in full', { unserved }),
          method === EDITED ? t('Edited') : method !== DEFAULT_METHOD && method,
          format.dateTime(createdAt),
          printedAt && t('Printed'),
        ]
          .filter(Boolean)
          .join(' · ')}
      </Text>
    </Stack>
  );
}

function figuresOf({ loss, cost, km }: PlanSummary, scenario: Scenario, format: Format): string[] {
  return [
    unitsOf(scenario) === 'money'
      ? t('{spoiled} spoils', { spoiled: format.money(spoiledBy(scenario, loss)) })
      : t('Loss {loss}', { loss: format.loss(loss) }),
    cost > 0 ? t('Cost {cost}', { cost: format.money(cost) }) : format.distance(km),
  ];
}

async function clearOut(spare: PlanSummary[]): Promise<void> {
  const isSure = await confirm({
    title: t('{count, plural, one {Delete # plan for good?} other {Delete # plans for good?}}', {
      count: spare.length,
    }),
    message: t(
      'The shown plan, the newest, and every plan that has a name or was printed are kept.',
    ),
    action: t('Delete for good'),
  });
  if (isSure) deletePlans(spare.map(({ id }) => id));
}

async function restore(id: string): Promise<void> {
  const stored = await loadPlan(id);
  const { revision } = stored;
  const withScenario = !sameInputs(stored.scenario, getScenario());
  showPlan(stored, { undo: t('Restore revision {revision, number}', { revision }), withScenario });
  if (!withScenario) return;
  notify(
    t('The stops, the fleet and the day are now as they were for revision {revision, number}.', {
      revision,
    }),
    {
      label: t('Undo'),
      run: undo,
    },
  );
}
