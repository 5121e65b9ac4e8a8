import { Anchor, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { countText, vocabularyOf } from '../../src/model/vocabulary';
import type { StoredPlan } from '../../src/store/records';
import { SplitButton } from '../setup/SplitButton';
import { select } from '../state';
import { Note } from '../ui/Note';
import { SmallButton } from '../ui/SmallButton';
import { namerOf } from './words';

const FIRST = 4;
const MORE = 50;

export function UnservedList({ stored: { scenario, plan } }: { stored: StoredPlan }): ReactNode {
  const [listed, setListed] = useState(FIRST);
  const { unserved } = plan;
  if (unserved.length === 0) return null;
  const nameOf = namerOf(scenario);
  return (
    <Note
      tone="warning"
      title={`${countText(unserved.length, vocabularyOf(scenario))} not served`}
      actions={
        <>
          <SmallButton onClick={() => select(unserved.map(({ id }) => id))}>
            Select on the map
          </SmallButton>
          {unserved.length > listed && (
            <SmallButton onClick={() => setListed(listed + MORE)}>
              List more ({unserved.length - listed} left)
            </SmallButton>
          )}
        </>
      }
    >
      <Stack gap={4} mt={4} align="flex-start">
        {unserved.slice(0, listed).map(({ id, cause, reason }) => (
          <Stack key={id} gap={4} align="flex-start">
            <Text inherit>
              <Anchor
                component="button"
                inherit
                c="inherit"
                underline="always"
                onClick={() => select([id])}
              >
                {nameOf(id)}
              </Anchor>
              . {reason}
            </Text>
            {cause === 'too-large' && <SplitButton stopId={id} />}
          </Stack>
        ))}
      </Stack>
    </Note>
  );
}
