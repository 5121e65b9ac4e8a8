import { Button, Checkbox, Group, Modal, NumberInput, Stack, Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { addStops } from '../../src/editing/places';
import { newSettlements, stopOf, typicalPopulation } from '../../src/maps/settlement-stops';
import { MAX_QUANTITY } from '../../src/model/limits';
import { countText } from '../../src/model/vocabulary';
import { SETTLEMENT_KINDS, type Settlement } from '../../src/travel/roads/network/network';
import { getScenario, notify, tryEdit, useFormat, useVocabulary } from '../state';
import { useTools } from './tools';

const KIND_LABELS: Record<Settlement['kind'], string> = {
  city: 'Cities',
  town: 'Towns',
  village: 'Villages',
  suburb: 'Suburbs',
  hamlet: 'Hamlets',
  isolated_dwelling: 'Single homes',
};

const close = (): void => useTools.setState({ settlements: null });

/** Asks which of an area's settlements become stops, and what those of unknown size weigh. */
export function SettlementsDialog({ settlements }: { settlements: Settlement[] }): ReactNode {
  const format = useFormat();
  const words = useVocabulary();
  const fresh = useMemo(() => newSettlements(getScenario(), settlements), [settlements]);
  // A suburb's people are counted in its town already.
  const [kinds, setKinds] = useState<string[]>(['city', 'town', 'village', 'hamlet']);
  const [weight, setWeight] = useState<number | string>(() => typicalPopulation(settlements));
  const chosen = fresh.filter(({ kind }) => kinds.includes(kind));
  const unknown = chosen.filter(({ population }) => population === null).length;
  const counted = countText(chosen.length, words);

  function add(): void {
    const stops = chosen.map((settlement) => stopOf(settlement, Number(weight)));
    if (!tryEdit(`add ${counted}`, (draft) => addStops(draft, stops))) return;
    notify(`Added ${counted}.`);
    close();
  }

  return (
    <Modal opened onClose={close} title={`Add ${words.stops} from the map`}>
      <Stack gap="sm">
        <Checkbox.Group label="Settlements in the area" value={kinds} onChange={setKinds}>
          <Stack gap={6} mt={6}>
            {SETTLEMENT_KINDS.map((kind) => {
              const count = fresh.filter((one) => one.kind === kind).length;
              return (
                count > 0 && (
                  <Checkbox key={kind} value={kind} label={`${KIND_LABELS[kind]} (${count})`} />
                )
              );
            })}
          </Stack>
        </Checkbox.Group>
        <Text size="sm">
          {fresh.length < settlements.length &&
            `Already in the scenario: ${settlements.length - fresh.length}. `}
          Each takes its population as its {words.weight}.
        </Text>
        {unknown > 0 && (
          <NumberInput
            label={`The ${words.weight} where the population is not known`}
            description={`The map has none for ${unknown} of the ${chosen.length}.`}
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
            Cancel
          </Button>
          <Button disabled={chosen.length === 0 || (unknown > 0 && weight === '')} onClick={add}>
            Add {counted}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
