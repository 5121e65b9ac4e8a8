import { Button, Checkbox, Group, Modal, NumberInput, Stack, Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { addStops } from '../../src/editing/places';
import { newSettlements, stopOf, typicalPopulation } from '../../src/maps/settlement-stops';
import { MAX_QUANTITY } from '../../src/model/limits';
import { SETTLEMENT_KINDS, type Settlement } from '../../src/travel/roads/network/network';
import { getScenario, notify, tryEdit, useFormat } from '../state';
import { useTools } from './tools';

const KIND_LABELS: Record<Settlement['kind'], () => string> = {
  city: () => t('Cities'),
  town: () => t('Towns'),
  village: () => t('Villages'),
  suburb: () => t('Suburbs'),
  hamlet: () => t('Hamlets'),
  isolated_dwelling: () => t('Single homes'),
};

const close = (): void => useTools.setState({ settlements: null });

/** Asks which of an area's settlements become stops, and how urgent those of unknown size are. */
export function SettlementsDialog({ settlements }: { settlements: Settlement[] }): ReactNode {
  const format = useFormat();
  const fresh = useMemo(() => newSettlements(getScenario(), settlements), [settlements]);
  // A suburb's people are counted in its town already.
  const [kinds, setKinds] = useState<string[]>(['city', 'town', 'village', 'hamlet']);
  const [weight, setWeight] = useState<number | string>(() => typicalPopulation(settlements));
  const chosen = fresh.filter(({ kind }) => kinds.includes(kind));
  const unknown = chosen.filter(({ population }) => population === null).length;
  const action = t('Add {count, plural, one {# stop} other {# stops}}', { count: chosen.length });

  function add(): void {
    const stops = chosen.map((settlement) => stopOf(settlement, Number(weight)));
    if (!tryEdit(action, (draft) => addStops(draft, stops))) return;
    notify(
      t('{count, plural, one {# stop was} other {# stops were}} added.', { count: stops.length }),
    );
    close();
  }

  return (
    <Modal opened onClose={close} title={t('Add stops from the map')}>
      <Stack gap="sm">
        <Checkbox.Group label={t('Settlements in the area')} value={kinds} onChange={setKinds}>
          <Stack gap={6} mt={6}>
            {SETTLEMENT_KINDS.map((kind) => {
              const count = fresh.filter((one) => one.kind === kind).length;
              return (
                count > 0 && (
                  <Checkbox
                    key={kind}
                    value={kind}
                    label={`${KIND_LABELS[kind]()} (${format.number(count)})`}
                  />
                )
              );
            })}
          </Stack>
        </Checkbox.Group>
        <Text size="sm">
          {fresh.length < settlements.length &&
            t('Already in the scenario: {count, number}.', {
              count: settlements.length - fresh.length,
            })}{' '}
          {t('Each takes its population as its urgency.')}
        </Text>
        {unknown > 0 && (
          <NumberInput
            label={t('The urgency where the population is not known')}
            description={t('The map has none for {unknown, number} of the {count, number}.', {
              unknown,
              count: chosen.length,
            })}
            min={0}
            max={MAX_QUANTITY}
            clampBehavior="strict"
            allowNegative={false}
            hideControls
            allowedDecimalSeparators={[format.decimalMark]}
            value={weight}
            onChange={setWeight}
          />
        )}
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={close}>
            {t('Cancel')}
          </Button>
          <Button disabled={chosen.length === 0 || (unknown > 0 && weight === '')} onClick={add}>
            {action}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
