import { Group, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { t } from '../../src/messages';
import { numberCodec, refuse, TEXT, type Codec } from '../fields/codecs';
import { showColumns } from '../grid/shown-columns';
import { showTab, useFormat, useScenario } from '../state';
import { SmallButton } from '../ui/SmallButton';
import { COST_COLUMNS } from '../vehicles/vehicle-columns';
import { ScenarioField } from './ScenarioField';

const SIGNS: Record<string, string> = { '€': 'EUR', '£': 'GBP' };

const CURRENCY: Codec<string> = {
  ...TEXT,
  read: (text) =>
    /^[a-z]{3}$/i.test(text)
      ? text.toUpperCase()
      : (Object.hasOwn(SIGNS, text) && SIGNS[text]) ||
        refuse(t('Type a code of three letters, such as EUR or USD.')),
};

function showCosts(): void {
  showColumns('vehicles', COST_COLUMNS);
  showTab('vehicles');
}

/** How waiting weighs against the cost of the vehicles. */
export function Money(): ReactElement {
  const format = useFormat();
  const isPerishable = useScenario(({ kind }) => kind === 'perishable');
  return (
    <Stack gap="xs">
      <Text size="xs">
        {t('Once vehicles have costs, planning weighs those against the loss from waiting.')}
      </Text>
      <SimpleGrid cols={2} spacing="xs">
        <ScenarioField
          name="currency"
          label={t('Currency')}
          description={t('Such as EUR.')}
          codec={CURRENCY}
        />
        <ScenarioField
          name="lossValue"
          label={t('Money for one unit of loss')}
          description={
            isPerishable
              ? t('At 1, spoiled goods count at their value.')
              : t('At 0, only the cost counts.')
          }
          placeholder={format.number(1)}
          codec={numberCodec(format)}
        />
      </SimpleGrid>
      <Group>
        <SmallButton onClick={showCosts}>{t('Enter the vehicles’ costs')}</SmallButton>
      </Group>
    </Stack>
  );
}
