import { t } from '../messages';
import { entriesOf, UNNAMED, type Amount } from '../model/amounts';
import type { Scenario } from '../model/scenario';
import type { Format } from './format';

/** From this quantity up, decimals are noise. */
const LEAST_WHOLE = 100;

/** A quantity as closely as anyone counts or weighs it. */
export function countText(quantity: number, format: Format): string {
  return format.number(
    quantity >= LEAST_WHOLE ? Math.round(quantity) : Number(quantity.toPrecision(3)),
  );
}

/** A quantity with its good's unit, if it has one: `3000 kg`. */
export function quantityText(
  quantity: number,
  good: string,
  { goods }: Pick<Scenario, 'goods'>,
  format: Format,
): string {
  const figure = countText(quantity, format);
  const unit = goods?.find(({ id }) => id === good)?.unit;
  return unit ? `${figure}\u00a0${unit}` : figure;
}

/** `3000 kg of water, 4 crates`. Empty for nothing. */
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
      const params = { quantity: text, good };
      return unit ? t('{quantity} of {good}', params) : t('{quantity} {good}', params);
    })
    .join(', ');
}
