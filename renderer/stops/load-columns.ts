import type { Format } from '../../src/display/format';
import { setField } from '../../src/editing/drafts';
import { withQuantity } from '../../src/editing/goods';
import { t } from '../../src/messages';
import { quantityOf, UNNAMED, type Amount } from '../../src/model/amounts';
import type { Good, Stop } from '../../src/model/scenario';
import { amountCodec, quantityCodec, unitText } from '../fields/amount-codecs';
import type { Column } from '../grid/table';
import { flagColumn } from './rule-columns';
import type { ColumnContext } from './table-shape';

type Field = 'demand' | 'pickup' | 'stock';

/** `water (litres)`, or `kg` for a good that is its own measure. */
export function goodText(name: string, goods: Good[]): string {
  const unit = goods.find(({ id }) => id === name)?.unit;
  return unit && unit !== name ? `${name} (${unitText(unit)})` : unitText(name);
}

/** The quantity of one good in an amount. */
export function goodColumn(field: Field, name: string, goods: Good[], format: Format): Column {
  type Holder = { [_ in Field]?: Amount };
  return {
    key: `${field}:${name}`,
    header: goodText(name, goods),
    width: 76,
    codec: quantityCodec(format, goods.find(({ id }) => id === name)?.unit ?? name),
    get: (item: Holder) => quantityOf(item[field], name),
    set: (_, item: Holder, quantity?: number) =>
      setField(item, field, withQuantity(item[field], name, quantity)),
  };
}

export function loadColumns({ goods, delivered, collected, format }: ColumnContext): Column[] {
  const group = t('Loads');
  const named = (names: string[]): string[] => names.filter((name) => name !== UNNAMED);
  // Typing `4 crates, 40 kg` here gives each of those a column of its own.
  const plain = (
    key: 'demand' | 'pickup',
    names: string[],
    header: string,
    help: string,
  ): Column[] =>
    named(names).length > 0 && !names.includes(UNNAMED)
      ? []
      : [
          {
            key,
            group,
            header,
            help,
            width: 84,
            codec: amountCodec(format, [UNNAMED, ...delivered]),
            get: (stop: Stop) => (typeof stop[key] === 'number' ? stop[key] : undefined),
          },
        ];
  const demandHelp = t('What is left there. Add more kinds of goods under Setup.');
  const pickupHelp = t('What is taken back to the depot, such as empty crates.');
  return [
    ...plain(
      'demand',
      delivered,
      t('Demand'),
      t('What is left there: a number, or amounts such as “4 crates, 40 kg”.'),
    ),
    ...named(delivered).map((name) => ({
      ...goodColumn('demand', name, goods, format),
      ...(!goods.some(({ id }) => id === name) && {
        header: t('Demand: {good}', { good: unitText(name) }),
      }),
      group,
      help: demandHelp,
      isWanted: true,
    })),
    ...plain('pickup', [...collected, ...delivered], t('Pickup'), pickupHelp),
    ...named([...new Set([...delivered, ...collected])]).map((name) => ({
      ...goodColumn('pickup', name, goods, format),
      group,
      header: t('Pickup: {good}', { good: goodText(name, goods) }),
      help: pickupHelp,
    })),
    flagColumn('splittable', {
      group,
      header: t('Several calls'),
      help: t('Yes lets it be served in several calls, or in part.'),
    }),
  ];
}
