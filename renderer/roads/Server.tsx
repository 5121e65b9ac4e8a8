import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { api } from '../api';
import { useScenario } from '../state';
import { travelByServer, travelStraight } from './edits';
import { changeLibrary, refreshLibrary } from './library';

/** `allowed` is the address that the planner has switched on, on this computer. */
export function Server({ allowed }: { allowed: string | null }): ReactNode {
  const named = useScenario(({ travel }) => (travel?.model === 'osrm' ? travel.url : null));
  const [typed, setTyped] = useState<string | null>(null);
  const [error, setError] = useState<string | null>(null);
  const [isChecking, setIsChecking] = useState(false);
  const address = typed ?? named ?? allowed ?? '';
  const url = address.trim();

  async function switchOn(): Promise<void> {
    setIsChecking(true);
    try {
      await api('allowServer', { url });
      await refreshLibrary();
      travelByServer(url);
      setTyped(null);
    } catch (failure) {
      setError((failure as Error).message);
    }
    setIsChecking(false);
  }

  function switchOff(): void {
    setTyped(address);
    if (named) travelStraight();
    changeLibrary(api('allowServer', { url: null }));
  }

  return (
    <Stack
      component="form"
      gap="xs"
      onSubmit={(event) => {
        event.preventDefault();
        void switchOn();
      }}
    >
      <Text size="xs" c="dimmed">
        {t(
          'The positions of your stops are sent to the server. Closures and your own speeds do not apply there.',
        )}
      </Text>
      <TextInput
        size="xs"
        label={t('Address of an OSRM server')}
        placeholder="http://host:5000"
        dir="ltr"
        value={address}
        error={error}
        onChange={(event) => {
          setTyped(event.currentTarget.value);
          setError(null);
        }}
      />
      <Group gap="xs">
        {!(url === named && url === allowed) && (
          <Button
            size="xs"
            variant="default"
            type="submit"
            loading={isChecking}
            disabled={url === ''}
          >
            {t('Switch on')}
          </Button>
        )}
        {(named || allowed) && (
          <Button size="xs" variant="default" onClick={switchOff}>
            {t('Switch off')}
          </Button>
        )}
      </Group>
    </Stack>
  );
}
