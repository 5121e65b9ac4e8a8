import { Group, Kbd, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { COMMANDS } from '../../src/app/commands';
import { VERSION } from '../../src/app/version';
import { t } from '../../src/messages';
import { Logo } from '../ui/Logo';

const MODIFIER = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';

export function About(): ReactNode {
  return (
    <Stack gap="sm">
      <Group wrap="nowrap" gap="sm">
        <Logo size={44} />
        <Text size="sm" flex={1}>
          {t(
            'Soonest {version} orders stops so that the sum of urgency × arrival time is least, after Ziqi Wei’s thesis (University of Alberta, 2018).',
            { version: VERSION },
          )}
        </Text>
      </Group>
      <Title order={3} size="h6">
        {t('Keyboard shortcuts')}
      </Title>
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xl" verticalSpacing={6}>
        {Object.values(COMMANDS).map(
          ({ title, keys }) =>
            keys && (
              <Group key={keys} justify="space-between" wrap="nowrap">
                <Text size="sm">{title().replace('…', '')}</Text>
                <Kbd dir="ltr">{`${MODIFIER}+${keys}`}</Kbd>
              </Group>
            ),
        )}
      </SimpleGrid>
      <Text size="xs" c="dimmed">
        {t(
          'Free software under the MIT licence. World outline: Natural Earth. Towns: GeoNames, CC BY 4.0. Roads and online map: © OpenStreetMap contributors, ODbL.',
        )}
      </Text>
    </Stack>
  );
}
