import { Button, Group, Progress, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { useLoading } from './load-map';

export function LoadingBar(): ReactNode {
  const loading = useLoading();
  if (!loading) return null;
  return (
    <Group gap="xs" wrap="nowrap" align="flex-end">
      <Stack gap={4} flex={1} miw={0}>
        <Text size="xs" truncate role="status">
          {t('Reading {name}…', { name: loading.name })}
        </Text>
        <Progress value={Math.round(100 * loading.fraction)} aria-label={t('Reading the map')} />
      </Stack>
      <Button size="xs" variant="default" onClick={loading.cancel}>
        {t('Cancel')}
      </Button>
    </Group>
  );
}
