import { Group, Stack, Text } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { commitmentFaults } from '../../src/model/commitment-faults';
import type { Fault } from '../../src/model/errors';
import type { Scenario } from '../../src/model/scenario';
import { setPin, unlockRoute } from '../../src/planning/commitments';
import { revealFault } from '../fields/reveal';
import { edit, showTab, useScenario } from '../state';
import { isCommitment } from '../state/faults';
import { Note } from '../ui/Note';
import { SmallButton } from '../ui/SmallButton';
import { useRefusal } from './plan-routes';

const LISTED = 5;

/** What keeps the scenario from being planned. Contradicting pins are named as soon as they are set. */
export function Faults(): ReactNode {
  const scenario = useScenario();
  const refusal = useRefusal();
  const clashes = useMemo(() => commitmentFaults(scenario), [scenario]);
  if (refusal?.scenario === scenario) {
    return <FaultNote title={t('This cannot be planned yet')} {...refusal} />;
  }
  return (
    <>
      {refusal && (
        <FaultNote
          title={t('At the last try, this could not be planned')}
          scenario={refusal.scenario}
          faults={refusal.faults.filter((fault) => !isCommitment(fault))}
        />
      )}
      <FaultNote title={t('These cannot all be kept')} scenario={scenario} faults={clashes} />
    </>
  );
}

interface Props {
  title: string;
  scenario: Scenario;
  faults: Fault[];
}

function FaultNote({ title, scenario, faults }: Props): ReactNode {
  if (faults.length === 0) return null;
  return (
    <Note tone="error" title={title}>
      <Stack gap={6}>
        {faults.slice(0, LISTED).map((fault, i) => {
          const remedy = remedyFor(fault, scenario);
          return (
            <Group key={i} gap="xs" wrap="nowrap" justify="space-between" align="flex-start">
              <Text inherit>{fault.message}</Text>
              {remedy && <SmallButton onClick={remedy.run}>{remedy.label}</SmallButton>}
            </Group>
          );
        })}
        {faults.length > LISTED && (
          <Text inherit>
            {t('{count, plural, other {# more to fix.}}', { count: faults.length - LISTED })}
          </Text>
        )}
      </Stack>
    </Note>
  );
}

function remedyFor(fault: Fault, scenario: Scenario): { label: string; run(): void } | null {
  const [list, row, field] = fault.path ?? [];
  if (list === 'stops' && field === 'pin') {
    const { id } = scenario.stops[row as number];
    return {
      label: t('Unpin'),
      run: () => edit(t('Unpin'), (draft) => setPin(draft, id, undefined)),
    };
  }
  if (list === 'locks' && typeof row === 'number') {
    const { vehicle } = scenario.locks![row];
    return {
      label: t('Unlock'),
      run: () => edit(t('Unlock'), (draft) => unlockRoute(draft, vehicle)),
    };
  }
  if (list === undefined || isCommitment(fault)) return null;
  const model = scenario.travel?.model;
  const isRoads = list === 'travel' && (model === 'roads' || model === 'osrm');
  return { label: t('Show'), run: () => (isRoads ? showTab('roads') : revealFault(fault)) };
}
