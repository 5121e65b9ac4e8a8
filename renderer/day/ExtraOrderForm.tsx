import { Select, SimpleGrid } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { addAmounts, isNothing } from '../../src/model/amounts';
import { labelOf } from '../../src/model/places';
import { withExtraOrders } from '../../src/planning/day/extra-orders';
import type { StoredPlan } from '../../src/store/records';
import { namerOf } from '../../src/display/names';
import { edit, useScenario } from '../state';
import { amountTyped, GoodsInputs, type TypedGoods } from './GoodsInputs';
import { SmallForm } from '../ui/SmallForm';

const MOST_LISTED = 50;

/** A stop asks for more than it had ordered. */
export function ExtraOrderForm({
  stored,
  onDone,
}: {
  stored: StoredPlan;
  onDone(): void;
}): ReactNode {
  const scenario = useScenario();
  const [id, setId] = useState<string | null>(null);
  const [goods, setGoods] = useState<TypedGoods>({});
  const added = amountTyped(goods);
  const submit = (): void => {
    const stops = scenario.stops.map((stop) => {
      if (stop.id !== id) return stop;
      const { skip, ...asking } = stop;
      return { ...asking, demand: skip ? added : addAmounts([stop.demand || undefined, added]) };
    });
    edit(t('Add to the order of {name}', { name: namerOf(scenario)(id!) }), () =>
      withExtraOrders({ ...scenario, stops }, stored.scenario),
    );
    onDone();
  };
  return (
    <SmallForm action={t('Add')} onSubmit={id !== null && !isNothing(added) ? submit : null}>
      <Select
        size="xs"
        label={t('Who asks for more')}
        searchable
        limit={MOST_LISTED}
        comboboxProps={{ withinPortal: false }}
        data={scenario.stops.map((stop) => ({ value: stop.id, label: labelOf(stop) }))}
        value={id}
        onChange={setId}
      />
      <SimpleGrid cols={2} spacing="xs">
        <GoodsInputs value={goods} onChange={setGoods} />
      </SimpleGrid>
    </SmallForm>
  );
}
