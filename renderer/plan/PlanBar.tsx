import { Button, Progress, Stack, Text } from '@mantine/core';
import { IconPlayerStopFilled, IconRoute } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { useFormat, useLive, useScenario } from '../state';
import { ChoicesLine } from './ChoicesLine';
import { MethodRefusal } from './MethodRefusal';
import { planRoutes, stopPlanning } from './plan-routes';

/** The primary button. It turns into Stop, so that the keyboard's focus stays where it is. */
export function PlanBar(): ReactNode {
  const isRunning = useLive((live) => live !== null);
  const isUnderWay = useScenario(({ progress }) => progress !== undefined);
  const start = isUnderWay ? t('Replan from now') : t('Plan routes');
  return (
    <Stack gap="xs">
      <Button
        size="sm"
        variant={isRunning ? 'default' : 'filled'}
        leftSection={isRunning ? <IconPlayerStopFilled size={16} /> : <IconRoute size={18} />}
        // The second half of a double click must not stop the run that the first began.
        onClick={({ detail }) => detail < 2 && (isRunning ? stopPlanning() : void planRoutes())}
      >
        {isRunning ? t('Stop and keep the best') : start}
      </Button>
      <LiveProgress />
      <ChoicesLine />
      <MethodRefusal />
    </Stack>
  );
}

function LiveProgress(): ReactNode {
  const live = useLive();
  const format = useFormat();
  if (!live) return null;
  const { activity, fraction, best } = live;
  return (
    <Stack gap={4}>
      <Progress aria-label={activity} value={100 * (fraction ?? 1)} animated={fraction === null} />
      <Text size="xs">{activity}…</Text>
      {best && (
        <Text size="xs" fw={600}>
          {best.unserved === 0 && best.loss <= best.baselineLoss
            ? t('Best so far {loss}, nearest-first {baseline}', {
                loss: format.loss(best.loss),
                baseline: format.loss(best.baselineLoss),
              })
            : t(
                '{count, plural, =0 {Best so far {loss}} one {Best so far {loss}, with # stop left out} other {Best so far {loss}, with # stops left out}}',
                { loss: format.loss(best.loss), count: best.unserved },
              )}
        </Text>
      )}
    </Stack>
  );
}
