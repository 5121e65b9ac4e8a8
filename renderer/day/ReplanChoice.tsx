import { Radio, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { figureRows } from '../../src/display/figures';
import { t } from '../../src/messages';
import type { Change } from '../../src/planning/day/replan';
import { useFormat, useScenario, useShownPlan } from '../state';
import { Note } from '../ui/Note';
import { Section } from '../ui/Section';
import { choose, useOffer } from './replanning';

const NAMES: Record<Change, () => string> = {
  least: () => t('Least change'),
  best: () => t('Best plan'),
};
const CHANGES = Object.keys(NAMES) as Change[];

/** What the least change gives, beside what the best gives. It stands until there is more news. */
export function ReplanChoice(): ReactNode {
  const offer = useOffer();
  const scenario = useScenario();
  const format = useFormat();
  const shownId = useShownPlan()?.id;
  const chosen = CHANGES.find((change) => offer?.kept[change]?.id === shownId);
  if (!offer || !chosen || offer.scenario !== scenario) return null;

  const unchanged = !offer.hasNews && chosen === 'least' && (
    <Note tone="info">{t('There is no news, so every route stays as it was.')}</Note>
  );
  if (!offer.isChoice) return unchanged;
  const rows = [
    {
      label: t('Drivers to call'),
      cells: CHANGES.map((change) => format.number(offer[change].called.length)),
    },
    ...figureRows(
      CHANGES.map((change) => ({ scenario, routing: offer[change].plan })),
      format,
    ),
  ];
  return (
    <Section title={t('How much to change')}>
      {unchanged}
      <Table fz="xs" verticalSpacing={2} horizontalSpacing={4}>
        <Table.Thead>
          <Table.Tr>
            <Table.Td />
            {CHANGES.map((change) => (
              <Table.Th key={change} scope="col">
                <Radio
                  size="xs"
                  name="change"
                  label={NAMES[change]()}
                  checked={change === chosen}
                  onChange={() => choose(change)}
                />
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map(({ label, cells }) => (
            <Table.Tr key={label}>
              <Table.Th scope="row" fw={400}>
                {label}
              </Table.Th>
              {CHANGES.map((change, side) => (
                <Table.Td key={change} fw={change === chosen ? 600 : 400}>
                  {cells[side]}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      {offer.hasNews && (
        <Text size="xs" c="dimmed">
          {offer.advised === 'best'
            ? t('The best plan gains enough to be worth the change.')
            : t('The best plan gains too little to be worth the change.')}
        </Text>
      )}
    </Section>
  );
}
