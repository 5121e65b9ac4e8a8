import { goodsText, unitFor } from '../../display/amounts';
import { shareText } from '../../display/figures';
import { t } from '../../messages';
import { entriesOf, type Amount } from '../../model/amounts';
import { sumOf } from '../../model/lists';
import { handedOver, takenBack } from '../../model/plan';
import type { Item } from '../../model/scenario';
import { isWhole } from '../../planning/deliveries';
import { isCallLine, loadOf, type CallLine, type Line } from '../drivers-day';
import type { Printing } from '../job';
import { own, present } from './text';

/** `Hake ×4, Milk ×2` where the total gives their one unit, and otherwise each with its own. */
function itemsText(printing: Printing, { id, visit }: CallLine): string {
  const { items = [] } = printing.placeOf(id);
  const unit = items.at(0)?.unit;
  const isCounted = entriesOf(handedOver(visit)).some(
    ([good, quantity]) =>
      good === unit && quantity === sumOf(items.map((item) => item.quantity ?? NaN)),
  );
  const isPlain = isCounted && items.every((item) => item.unit === unit);
  return items
    .map((item) => own(itemText(printing, isPlain ? { ...item, unit: '' } : item)))
    .join(', ');
}

function itemText({ format }: Printing, { name, quantity, unit = '' }: Item): string {
  if (quantity === undefined) return name;
  const params = { quantity: format.number(quantity), unit: unitFor(quantity, unit), name };
  return unit
    ? t('{name}\u00a0{quantity}\u00a0{unit}', params)
    : t('{name}\u00a0×{quantity}', params);
}

export interface GoodsWords {
  /** All that is handed over, or that is loaded. */
  total: string;
  lines: string[];
}

export function goodsOf(printing: Printing, line: Line): GoodsWords {
  const { scenario, format } = printing;
  const amountOf = (amount?: Amount): string => own(goodsText(amount, scenario, format));
  if (!isCallLine(line)) {
    const goods = 'trip' in line ? amountOf(loadOf(line.trip)) : '';
    const loads = line.type === 'reload' || (line.type === 'start' && line.loads);
    const total = loads ? t('Load {goods}', { goods }) : t('Still to deliver: {goods}', { goods });
    return { total: goods && total, lines: [] };
  }
  const { share = 1 } = line.visit;
  const items = itemsText(printing, line);
  const back = amountOf(takenBack(line.visit));
  const part = { share: shareText(share, format), items };
  const order = isWhole(share)
    ? items
    : items
      ? t('{share} of: {items}', part)
      : t('{share} of the order', part);
  return {
    total: amountOf(handedOver(line.visit)),
    lines: present([order, back && t('Take back {goods}', { goods: back })]),
  };
}
