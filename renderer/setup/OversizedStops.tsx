import { bare } from '../../src/model/amounts';
import { Button, Text } from '@mantine/core';
import { IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { oversizedStops, splitStops } from '../../src/editing/split';
import { labelOf } from '../../src/model/places';
import { someOf } from '../../src/model/text';
import classes from '../grid/grid.module.css';
import { tryEdit, useFormat, useScenario } from '../state';
import { SplitButton } from './SplitButton';

/** Names the stops that need more than any vehicle holds, and offers to split them. */
export function OversizedStops(): ReactNode {
  const format = useFormat();
  const oversized = oversizedStops(useScenario());
  if (oversized.length === 0) return null;

  const [{ stop, capacity }] = oversized;
  const names = someOf(oversized.map((one) => labelOf(one.stop)));
  const ids = oversized.map((one) => one.stop.id);
  return (
    <div className={classes.fault}>
      <IconInfoCircle size={16} aria-hidden />
      <Text size="xs" flex={1}>
        {oversized.length === 1
          ? `${names} needs ${format.number(bare(stop.demand))}, and the most that fits on a vehicle is ${format.number(capacity)}.`
          : `${names} need more than any vehicle holds.`}
      </Text>
      {oversized.length === 1 ? (
        <SplitButton stopId={stop.id} />
      ) : (
        <Button
          size="compact-xs"
          variant="default"
          onClick={() => tryEdit('split the large stops', (draft) => splitStops(draft, ids))}
        >
          Split them into loads
        </Button>
      )}
    </div>
  );
}
