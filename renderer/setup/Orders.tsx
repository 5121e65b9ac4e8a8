import { Button, Group, Stack, Text } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import { snapshot } from '../../src/editing/drafts';
import { idMaker } from '../../src/editing/ids';
import { deleteOrders, renameOrder, setOrder } from '../../src/editing/orders';
import { t } from '../../src/messages';
import type { Order, Scenario } from '../../src/model/scenario';
import { numberCodec, TEXT } from '../fields/codecs';
import { indexRows, type Table } from '../grid/table';
import { edit, getSelection, useFormat, useScenario, useSelection, type Format } from '../state';
import { ListGrid } from './ListGrid';

const rowsOf = indexRows(
  ({ orders = [], stops }) => {
    const counts = new Map<string | undefined, number>();
    for (const { order } of stops) counts.set(order, (counts.get(order) ?? 0) + 1);
    return [[['orders'], orders.map((order) => ({ ...order, size: counts.get(order.id) ?? 0 }))]];
  },
  ({ id }) => id,
);

function orderTable(format: Format): Table {
  const codec = numberCodec(format);
  return {
    name: t('Orders'),
    columns: [
      {
        key: 'id',
        header: t('Order'),
        width: 90,
        codec: TEXT,
        isText: true,
        isKey: true,
        required: true,
        set: (draft, order: Order, id: string) => renameOrder(draft, order.id, id),
      },
      { key: 'weight', header: t('Urgency'), width: 76, codec, required: true },
      { key: 'size', header: t('Stops'), width: 64, codec, appliesTo: () => false },
    ],
    rowsOf,
    titleOf: ({ index, key }) =>
      t('Order in row {row, number} ({name})', { row: index + 1, name: key }),
    remove: (rows) =>
      edit(t('Delete orders'), (draft) =>
        deleteOrders(
          draft,
          rows.map(({ key }) => key),
        ),
      ),
  };
}

function orderSelection(draft: Scenario): void {
  const id = idMaker('order', draft.orders ?? [])();
  for (const [row, stop] of snapshot(draft.stops).entries()) {
    if (getSelection().has(stop.id)) setOrder(draft, draft.stops[row], id);
  }
}

export function Orders(): ReactElement {
  const scenario = useScenario();
  const format = useFormat();
  const selection = useSelection();
  const table = useMemo(() => orderTable(format), [format]);
  const rows = useMemo(() => [...rowsOf(scenario).values()], [scenario]);

  return (
    <Stack gap="xs">
      <Text size="xs">
        {t(
          'An order is a set of stops that is of use only when all are reached. It counts once, at its own urgency, when the last one is. Select stops on the map or in the table, or type a name in the table’s Order column.',
        )}
      </Text>
      <Group>
        <Button
          size="xs"
          variant="default"
          disabled={!scenario.stops.some(({ id }) => selection.has(id))}
          onClick={() => edit(t('Make an order'), orderSelection)}
        >
          {t('Make the selected stops an order')}
        </Button>
      </Group>
      {rows.length > 0 && <ListGrid table={table} rows={rows} />}
    </Stack>
  );
}
