import { Group, Loader } from '@mantine/core';
import type { ReactNode } from 'react';
import { message, say } from '../../src/messages';
import { useIsOutOfDate, useLive } from '../state';
import { SmallButton } from '../ui/SmallButton';

interface Props {
  label: string;
  isRunning: boolean;
  onAsk(): void;
  onStop(): void;
}

/** Starts a question about the shown plan, or stops it. A plan that is out of date is not asked. */
export function AskButton({ label, isRunning, onAsk, onStop }: Props): ReactNode {
  const isOutOfDate = useIsOutOfDate();
  const isPlanning = useLive((live) => live !== null);
  return (
    <Group gap="xs">
      <SmallButton
        disabled={!isRunning && (isOutOfDate || isPlanning)}
        onClick={isRunning ? onStop : onAsk}
      >
        {isRunning ? say(message('button.stop', 'Stop')) : label}
      </SmallButton>
      {isRunning && <Loader size="xs" />}
    </Group>
  );
}
