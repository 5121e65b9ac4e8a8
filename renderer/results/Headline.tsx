import { Group, Menu, Stack, Text, Title } from '@mantine/core';
import { IconRosetteDiscountCheckFilled } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import type { Plan } from '../../src/model/plan';
import { capitalised } from '../../src/model/text';
import { vocabularyOf } from '../../src/model/vocabulary';
import { compareRoutings, SAME_MINUTES } from '../../src/planning/comparison';
import { EDITED } from '../../src/planning/edited';
import { headlineOf, qualityOf } from '../../src/planning/verdict';
import type { StoredPlan } from '../../src/store/records';
import { provePlan } from '../plan/plan-routes';
import { useFormat, useIsOutOfDate, useLive, type Format } from '../state';
import { SmallButton } from '../ui/SmallButton';

const SAME_KM = 0.05;
const PROOF_TIMES = { '10 seconds': 10, '1 minute': 60, '10 minutes': 600 };

/** The answer first: what the plan saves, at what cost, and how sure that is. */
export function Headline({ stored: { scenario, plan } }: { stored: StoredPlan }): ReactNode {
  const format = useFormat(scenario);
  const words = vocabularyOf(scenario);
  const comparison = useMemo(() => compareRoutings(plan, plan.baseline), [plan]);
  const percentText = (percent: number): string => format.number(percent, 1);
  const quality = qualityOf(plan, percentText);
  const { baseline } = plan;
  const isProven = plan.status === 'optimal';
  const isComparable = comparison.gained + comparison.dropped === 0;
  const isOutOfDate = useIsOutOfDate();
  const isRunning = useLive((live) => live !== null);
  return (
    <Stack component="section" aria-label="Result" gap={2}>
      <Title order={2} fz="lg" lh={1.25} aria-live="polite">
        {headlineOf(comparison, words, undefined, percentText)}
      </Title>
      <Text size="sm">
        {capitalised(words.loss)} <b>{format.loss(plan.loss)}</b>
        {isComparable && ` against ${format.loss(baseline.loss)}`}
      </Text>
      {isComparable && (
        <Text size="xs" c="dimmed">
          {priceOf(plan, format)}
        </Text>
      )}
      <Group gap={6} mih={24}>
        {isProven && (
          <IconRosetteDiscountCheckFilled size={18} color="var(--mantine-color-teal-7)" />
        )}
        <Text size="sm" fw={isProven ? 600 : undefined}>
          {quality ?? 'Not proven best'}
        </Text>
        {!isProven && !isOutOfDate && plan.method !== EDITED && (
          <Menu>
            <Menu.Target>
              <SmallButton disabled={isRunning}>Prove…</SmallButton>
            </Menu.Target>
            <Menu.Dropdown>
              <Menu.Label>Work on the proof for up to</Menu.Label>
              {Object.entries(PROOF_TIMES).map(([label, seconds]) => (
                <Menu.Item key={label} onClick={() => void provePlan(seconds)}>
                  {label}
                </Menu.Item>
              ))}
            </Menu.Dropdown>
          </Menu>
        )}
      </Group>
    </Stack>
  );
}

function priceOf({ minutes, km, baseline }: Plan, format: Format): string {
  const [later, further] = [minutes - baseline.minutes, km - baseline.km];
  const time = `${format.duration(Math.abs(later))} ${later > 0 ? 'later' : 'sooner'}`;
  const distance = `${format.distance(Math.abs(further))} ${further > 0 ? 'more' : 'less'}`;
  const ends = Math.abs(later) < SAME_MINUTES ? 'at the same time' : time;
  return `Ends ${ends} and drives ${Math.abs(further) < SAME_KM ? 'as far' : distance}`;
}
