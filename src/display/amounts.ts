import { t } from '../messages';
import { entriesOf, UNNAMED, type Amount } from '../model/amounts';
import type { Scenario } from '../model/scenario';
import type { Format } from './format';

/** From this quantity up, decimals are noise. */
const LEAST_WHOLE = 100;

/** A unit is the planner's own word, so only these common plurals are known to have a singular. */
const COUNTED_UNITS =
  /\b(?:(box|pouch)es|(bag|bale|barrel|blanket|bottle|bucket|can|carton|case|crate|dose|drum|gallon|jerrycan|kit|liter|litre|pack|pallet|parcel|piece|ration|roll|sack|tent|ton|tonne|tray|unit|bidon|bouteille|caisse|palette|sac|bolsa|botella|caja|litro|saco)s)$/i;

/** `crate` for one of `crates`. */
export function unitFor(quantity: number, unit: string): string {
  return quantity === 1 ? unit.replace(COUNTED_UNITS, '$1$2') : unit;
}

/** A quantity as closely as anyone counts or weighs it. */
export function countText(quantity: number, format: Format): string {
  return format.number(
    quantity >= LEAST_WHOLE ? Math.round(quantity) : Number(quantity.toPrecision(3)),
  );
}

/** A quantity with its good's unit, if it has one: `3,000 kg`. */
export function quantityText(
  quantity: number,
  good: string,
  { goods }: Pick<Scenario, 'goods'>,
  format: Format,
): string {
  const figure = countText(quantity, format);
  const unit = goods?.find(({ id }) => id === good)?.unit;
  return unit ? `${figure}\u00a0${unitFor(quantity, unit)}` : figure;
}

/** `3,000 kg of water, 4 crates`. Empty for nothing. */
export function goodsText(
  amount: Amount | undefined,
  scenario: Pick<Scenario, 'goods'>,
  format: Format,
): string {
  return entriesOf(amount)
    .filter(([, quantity]) => quantity > 0)
    .map(([good, quantity]) => {
      const text = quantityText(quantity, good, scenario, format);
      if (good === UNNAMED) return text;
      const unit = scenario.goods?.find(({ id }) => id === good)?.unit;
      if (unit === good) return text;
      return unit
        ? t('{quantity} of {good}', { quantity: text, good })
        : t('{quantity} {good}', { quantity: text, good: unitFor(quantity, good) });
    })
    .join(', ');
}
