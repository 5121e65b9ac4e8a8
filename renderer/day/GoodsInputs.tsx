import { NumberInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { amountOf, entriesOf, UNNAMED, type Amount } from '../../src/model/amounts';
import type { Scenario } from '../../src/model/scenario';
import { useScenario } from '../state';

/** By good. An empty field holds the empty text. */
export type TypedGoods = Record<string, number | string>;

export function amountTyped(typed: TypedGoods): Amount {
  return amountOf(
    Object.entries(typed).flatMap(([good, value]): [string, number][] =>
      Number(value) > 0 ? [[good, Number(value)]] : [],
    ),
  );
}

/** The goods that any stop asks for. */
export function goodsInUse({ stops }: Scenario): string[] {
  return [
    ...new Set(
      stops.flatMap(({ demand }) =>
        entriesOf(demand)
          .filter(([, quantity]) => quantity > 0)
          .map(([good]) => good),
      ),
    ),
  ];
}

export function GoodsInputs({
  value,
  onChange,
}: {
  value: TypedGoods;
  onChange(value: TypedGoods): void;
}): ReactNode {
  const scenario = useScenario();
  return goodsInUse(scenario).map((good) => {
    const unit = scenario.goods?.find(({ id }) => id === good)?.unit;
    const name = good === UNNAMED ? t('Demand') : good;
    return (
      <NumberInput
        key={good}
        size="xs"
        label={unit ? `${name} (${unit})` : name}
        placeholder={t('None')}
        allowNegative={false}
        hideControls
        value={value[good] ?? ''}
        onChange={(typed) => onChange({ ...value, [good]: typed })}
      />
    );
  });
}
