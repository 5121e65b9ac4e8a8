import { Alert, Table } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { addAmounts, entriesOf, type Amount } from '../../src/model/amounts';
import type { Scenario } from '../../src/model/scenario';
import { PreviewMap } from '../map/PreviewMap';
import { useFormat } from '../state';
import classes from './files.module.css';

/** The day that a file of orders makes: its totals, to compare with the order system's, and its stops. */
export function OrdersPreview({
  scenario,
  warnings,
}: {
  scenario: Scenario;
  warnings: string[];
}): ReactNode {
  const format = useFormat();
  const day = useMemo(
    () => ({ ...scenario, stops: scenario.stops.filter(({ skip }) => !skip) }),
    [scenario],
  );
  const { stops, goods, currency, kind } = day;
  const textOf = (amount: Amount): string =>
    entriesOf(amount)
      .filter(([, quantity]) => quantity > 0)
      .map(([name, quantity]) =>
        [format.number(quantity), goods?.find(({ id }) => id === name)?.unit, name]
          .filter(Boolean)
          .join(' '),
      )
      .join(' · ');
  const value =
    kind === 'perishable' ? stops.reduce((sum, { quantity = 0 }) => sum + quantity, 0) : 0;
  const totals = [
    [t('To deliver'), textOf(addAmounts(stops.map(({ demand }) => demand)))],
    [t('To take back'), textOf(addAmounts(stops.map(({ pickup }) => pickup)))],
    [t('Value'), value > 0 ? format.money(value, currency, 0) : ''],
  ].filter(([, text]) => text);
  return (
    <>
      {warnings.map((warning) => (
        <Alert key={warning} color="yellow" p="xs" icon={<IconAlertTriangle />}>
          {warning}
        </Alert>
      ))}
      <Table aria-label={t('Totals of the orders')} verticalSpacing={3}>
        <Table.Tbody>
          {totals.map(([label, text]) => (
            <Table.Tr key={label}>
              <Table.Th scope="row" w="35%">
                {label}
              </Table.Th>
              <Table.Td>{text}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      <div className={classes.map}>
        <PreviewMap scenario={day} height="100%" label={t('The stops that have an order')} />
      </div>
    </>
  );
}
