import { Group, Menu, Stack, Text, Title } from '@mantine/core';
import {
  IconChevronDown,
  IconChevronUp,
  IconRosetteDiscountCheckFilled,
} from '@tabler/icons-react';
import { useMemo, useState, type ReactNode } from 'react';
import { answerOf } from '../../src/display/answer';
import { lossExplained } from '../../src/display/loss';
import { t } from '../../src/messages';
import type { Plan } from '../../src/model/plan';
import { EDITED } from '../../src/planning/edited';
import { qualityOf } from '../../src/planning/verdict';
import type { StoredPlan } from '../../src/store/records';
import { provePlan } from '../plan/plan-routes';
import { useFormat, useIsOutOfDate, useLive } from '../state';
import { SmallButton } from '../ui/SmallButton';
import { paragraphOf } from '../ui/paragraph';

const PROOF_SECONDS = [10, 60, 600];

/** Who is served, what that comes to in the planner's units, and how nearest-first would do. */
export function Headline({ stored: { scenario, plan } }: { stored: StoredPlan }): ReactNode {
  const format = useFormat(scenario);
  const answer = useMemo(() => answerOf(scenario, plan, format), [scenario, plan, format]);
  const [explains, setExplains] = useState(false);
  const Chevron = explains ? IconChevronUp : IconChevronDown;
  return (
    <Stack component="section" aria-label={t('Result')} gap={4}>
      <Title order={2} fz="lg" lh={1.25} aria-live="polite">
        {answer.served}
      </Title>
      {answer.shortfall.length > 0 && (
        <Text size="sm" lh={1.35} c="var(--mantine-color-error)">
          {paragraphOf(answer.shortfall)}
        </Text>
      )}
      <Text size="sm" lh={1.35} fw={600}>
        {paragraphOf(answer.outcome)}
      </Text>
      <Text size="xs">{paragraphOf(answer.comparison)}</Text>
      <Group gap="2px 6px" justify="space-between">
        <Quality plan={plan} />
        <SmallButton
          variant="subtle"
          px={4}
          rightSection={<Chevron size={14} />}
          aria-expanded={explains}
          onClick={() => setExplains(!explains)}
        >
          {t('How it is counted')}
        </SmallButton>
      </Group>
      <div hidden={!explains}>
        {lossExplained(scenario, plan, format).map((paragraph) => (
          <Text key={paragraph} size="xs" mb={4}>
            {paragraph}
          </Text>
        ))}
      </div>
    </Stack>
  );
}

function Quality({ plan }: { plan: Plan }): ReactNode {
  const format = useFormat();
  const isProven = plan.status === 'optimal';
  const isOutOfDate = useIsOutOfDate();
  const isRunning = useLive((live) => live !== null);
  return (
    <Group gap={6} mih={24}>
      {isProven && <IconRosetteDiscountCheckFilled size={16} color="var(--mantine-color-teal-7)" />}
      <Text size="xs" fw={isProven ? 600 : undefined}>
        {qualityOf(plan, (percent) => format.number(percent, 1)) ?? t('Not proven best')}
      </Text>
      {!isProven && !isOutOfDate && plan.method !== EDITED && (
        <Menu>
          <Menu.Target>
            <SmallButton disabled={isRunning}>{t('Prove…')}</SmallButton>
          </Menu.Target>
          <Menu.Dropdown>
            <Menu.Label>{t('Time for the proof, at most')}</Menu.Label>
            {PROOF_SECONDS.map((seconds) => (
              <Menu.Item key={seconds} onClick={() => void provePlan(seconds)}>
                {seconds < 60
                  ? t('{seconds, plural, one {# second} other {# seconds}}', { seconds })
                  : t('{minutes, plural, one {# minute} other {# minutes}}', {
                      minutes: seconds / 60,
                    })}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      )}
    </Group>
  );
}
