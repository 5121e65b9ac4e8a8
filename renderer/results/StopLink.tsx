import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Scenario } from '../../src/model/scenario';
import { select } from '../state';
import { namerOf } from '../../src/display/names';

/** A stop's name, which selects it on the map, in the table and in the timeline. */
export function StopLink({ scenario, id }: { scenario: Scenario; id: string }): ReactNode {
  return (
    <Anchor
      component="button"
      inherit
      c="inherit"
      ta="start"
      underline="always"
      onClick={() => select([id])}
    >
      <bdi>{namerOf(scenario)(id)}</bdi>
    </Anchor>
  );
}
