import { ActionIcon, Button, Group, Progress, Stack, Text, Tooltip } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconAdjustmentsHorizontal, IconPlayerStopFilled, IconRoute } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { countText } from '../../src/model/vocabulary';
import { useFormat, useLive, useScenario, useVocabulary } from '../state';
import { ChoicesForm, ChoicesLine } from './ChoicesForm';
import { MethodRefusal } from './MethodRefusal';
import { planRoutes, stopPlanning } from './plan-routes';

const OPTIONS = 'Method and time';

/** The primary button. It turns into Stop, so that the keyboard's focus stays where it is. */
export function PlanBar(): ReactNode {
  const [isOpen, { toggle }] = useDisclosure();
  const isRunning = useLive((live) => live !== null);
  const isUnderWay = useScenario(({ progress }) => progress !== undefined);
  const start = isUnderWay ? 'Replan from now' : 'Plan routes';
  return (
    <Stack gap="xs">
      <Group gap="xs" wrap="nowrap">
        <Button
          flex={1}
          size="sm"
          variant={isRunning ? 'default' : 'filled'}
          leftSection={isRunning ? <IconPlayerStopFilled size={16} /> : <IconRoute size={18} />}
          // The second half of a double click must not stop the run that the first began.
          onClick={({ detail }) => detail < 2 && (isRunning ? stopPlanning() : void planRoutes())}
        >
          {isRunning ? 'Stop and keep the best' : start}
        </Button>
        <Tooltip label={OPTIONS}>
          <ActionIcon
            size="input-sm"
            variant={isOpen ? 'light' : 'default'}
            aria-label={OPTIONS}
            aria-expanded={isOpen}
            onClick={toggle}
          >
            <IconAdjustmentsHorizontal size={18} />
          </ActionIcon>
        </Tooltip>
      </Group>
      <LiveProgress />
      {isOpen ? <ChoicesForm /> : <ChoicesLine />}
      <MethodRefusal />
    </Stack>
  );
}

function LiveProgress(): ReactNode {
  const live = useLive();
  const format = useFormat();
  const words = useVocabulary();
  if (!live) return null;
  const { activity, fraction, best } = live;
  return (
    <Stack gap={4}>
      <Progress aria-label={activity} value={100 * (fraction ?? 1)} animated={fraction === null} />
      <Text size="xs">{activity}…</Text>
      <Text size="xs" fw={600}>
        {best && `Best so far ${format.loss(best.loss)}`}
        {best?.unserved === 0 &&
          best.loss <= best.baselineLoss &&
          `, nearest-first ${format.loss(best.baselineLoss)}`}
        {best && best.unserved > 0 && `, with ${countText(best.unserved, words)} left out`}
      </Text>
    </Stack>
  );
}
