import { Radio, Stack, Text } from '@mantine/core';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { setField } from '../../src/editing/drafts';
import {
  addGood,
  deleteGoods,
  deliveredGoods,
  measuresInUse,
  renameGood,
  setUnit,
} from '../../src/editing/goods';
import { t } from '../../src/messages';
import { addAmounts, quantityOf, UNNAMED, type Amount } from '../../src/model/amounts';
import { sumOf } from '../../src/model/lists';
import { labelOf } from '../../src/model/places';
import type { Depot, Good, Scenario } from '../../src/model/scenario';
import { amountCodec } from '../fields/amount-codecs';
import { refuse, TEXT } from '../fields/codecs';
import { nextRow, numberedRows, type Table } from '../grid/table';
import { edit, useFormat, useScenario, type Format } from '../state';
import { goodColumn, goodText } from '../stops/load-columns';
import { placeTitle } from '../stops/use-place-table';
import { Note } from '../ui/Note';
import { useSteady } from '../ui/use-steady';
import { ListGrid } from './ListGrid';
import { ScenarioFlag } from './ScenarioField';

const [GOODS, DEPOTS] = [['goods'], ['depots']];

/** What is carried, how much of it there is, and who goes without. */
export function Goods(): ReactElement {
  const scenario = useScenario();
  const format = useFormat();
  const measures = useSteady(measuresInUse(scenario).filter((name) => name !== UNNAMED));
  const table = useMemo(() => goodsTable(measures, format), [measures, format]);
  const rows = [...table.rowsOf(scenario).values()];
  return (
    <Stack gap="xs">
      <Text size="xs">{t('Each kind of goods gets a column in the table of stops.')}</Text>
      <ListGrid table={table} rows={[...rows, nextRow(GOODS, rows.length, t('Type goods…'))]} />
      <Stock />
      <ScenarioFlag
        name="interchangeable"
        label={t('Goods on board may go to any stop')}
        description={t(
          'Otherwise, when you replan, each load stays with the stop that it was packed for.',
        )}
      />
    </Stack>
  );
}

function goodsTable(measures: string[], format: Format): Table {
  const text = { codec: TEXT, isText: true };
  return {
    name: t('Goods'),
    columns: [
      {
        ...text,
        key: 'id',
        header: t('Name'),
        width: 106,
        isKey: true,
        required: true,
        set: (draft, good: Good, id: string) => renameGood(draft, good, id),
      },
      {
        ...text,
        key: 'unit',
        header: t('Unit'),
        width: 64,
        set: (_, good: Good, unit?: string) => setUnit(good, unit),
      },
      {
        key: 'size',
        header: t('One unit takes'),
        help: t('Such as “20 kg, 0.025 m3”.'),
        width: 104,
        codec: amountCodec(format, measures),
        isText: true,
        set: (_, good: Good, size?: Amount) =>
          typeof size === 'number'
            ? refuse(t('Type the number with its unit.'))
            : setField(good, 'size', size),
      },
    ],
    rowsOf: ({ goods = [] }) => numberedRows(GOODS, goods),
    titleOf: ({ index, item }) =>
      t('Goods in row {row, number} ({name})', { row: index + 1, name: String(item.id) }),
    grow(draft, _, count) {
      for (let i = 0; i < count; i++) addGood(draft);
    },
    remove: (rows) =>
      edit(t('Delete goods'), (draft) =>
        deleteGoods(
          draft,
          rows.map(({ item }) => String(item.id)),
        ),
      ),
  };
}

function Stock(): ReactNode {
  const scenario = useScenario();
  const format = useFormat();
  const [names, goods] = useSteady([deliveredGoods(scenario), scenario.goods ?? []] as const);
  const table = useMemo(() => stockTable(names, goods, format), [names, goods, format]);
  if (names.length === 0 || scenario.depots.length === 0) return null;
  const shortages = shortagesOf(scenario, names);
  return (
    <>
      <Text size="xs">{t('The stock at each depot. Blank is no limit.')}</Text>
      <ListGrid table={table} rows={[...table.rowsOf(scenario).values()]} />
      {shortages.map(({ name, stock, need }) => (
        <Note key={name} tone="warning" title={goodText(name, goods)}>
          {t('There is {stock} for a need of {need}.', {
            stock: format.number(stock),
            need: format.number(need),
          })}
        </Note>
      ))}
      {(shortages.length > 0 || scenario.rationing === 'equal') && <Rationing />}
    </>
  );
}

function stockTable(names: string[], goods: Good[], format: Format): Table {
  return {
    name: t('Stock'),
    columns: [
      {
        key: 'name',
        header: t('Name'),
        width: 130,
        codec: TEXT,
        isText: true,
        get: (depot: Depot) => labelOf(depot),
      },
      ...names.map((name) => ({
        ...goodColumn('stock', name, goods, format),
        ...(name === UNNAMED && { header: t('Stock') }),
      })),
    ],
    rowsOf: ({ depots }) => numberedRows(DEPOTS, depots),
    titleOf: placeTitle,
  };
}

function shortagesOf(
  { stops, depots }: Scenario,
  names: string[],
): { name: string; stock: number; need: number }[] {
  const needed = addAmounts(stops.filter(({ skip }) => !skip).map(({ demand }) => demand));
  return names
    .map((name) => ({
      name,
      stock: sumOf(depots.map(({ stock }) => quantityOf(stock, name) ?? Infinity)),
      need: quantityOf(needed, name) ?? 0,
    }))
    .filter(({ stock, need }) => stock < need);
}

function Rationing(): ReactElement {
  return (
    <Radio.Group
      size="xs"
      label={t('When stock is short')}
      value={useScenario(({ rationing = 'urgent' }) => rationing)}
      onChange={(chosen) =>
        edit(t('Change how stock is shared'), (draft) =>
          setField(draft, 'rationing', chosen === 'equal' ? chosen : undefined),
        )
      }
    >
      <Stack gap={6} mt={4}>
        <Radio size="xs" value="urgent" label={t('Serve the most urgent first')} />
        <Radio size="xs" value="equal" label={t('Give every stop an equal share of its need')} />
      </Stack>
    </Radio.Group>
  );
}
