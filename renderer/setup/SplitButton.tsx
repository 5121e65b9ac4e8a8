import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { oversizedStops, splitStops } from '../../src/editing/split';
import { labelOf } from '../../src/model/places';
import { tryEdit, useScenario } from '../state';

/** Offers to split a stop into loads, for as long as it needs more than any vehicle holds. */
export function SplitButton({ stopId }: { stopId: string }): ReactNode {
  const oversized = oversizedStops(useScenario()).find(({ stop }) => stop.id === stopId);
  if (!oversized) return null;
  const name = labelOf(oversized.stop);
  const text = `Split into ${oversized.parts} loads`;
  return (
    <Button
      size="compact-xs"
      variant="default"
      flex="none"
      aria-label={`${text}: ${name}`}
      onClick={() => tryEdit(`split ${name}`, (draft) => splitStops(draft, [stopId]))}
    >
      {text}
    </Button>
  );
}
