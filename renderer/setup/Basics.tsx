import { Checkbox, Input, SegmentedControl, SimpleGrid, Stack } from '@mantine/core';
import type { ReactElement } from 'react';
import { setField } from '../../src/editing/drafts';
import { setStartTime } from '../../src/editing/start-time';
import { changeVehicle, vehicleRows } from '../../src/editing/vehicles';
import { number } from '../../src/model/fields';
import {
  DEFAULT_SPEED_KMH,
  DEFAULT_START_TIME,
  scenarioSchema,
  vehicleSchema,
} from '../../src/model/scenario';
import {
  distanceCodec,
  durationCodec,
  numberCodec,
  refuse,
  TEXT,
  timeOfDayCodec,
  type Codec,
} from '../fields/codecs';
import { Field } from '../fields/Field';
import { edit, notify, useFormat, useScenario, useVocabulary } from '../state';

const KINDS = [
  { value: 'relief', label: 'Relief' },
  { value: 'perishable', label: 'Perishables' },
  { value: 'general', label: 'General' },
] as const;

const DATE: Codec<string> = {
  ...TEXT,
  read: (text) =>
    scenarioSchema.shape.startDate.safeParse(text).data ?? refuse('must be a date', text),
};

/** All that someone with one truck has to set. */
export function Basics(): ReactElement {
  const scenario = useScenario();
  const format = useFormat();
  const words = useVocabulary();
  const { kind, realRates, travel = { model: 'straight' } } = scenario;

  return (
    <Stack gap="sm">
      <Input.Wrapper size="xs" label="Kind of work" labelElement="div">
        <SegmentedControl
          size="xs"
          fullWidth
          aria-label="Kind of work"
          data={[...KINDS]}
          value={kind}
          onChange={(chosen) => edit('change the kind', (draft) => void (draft.kind = chosen))}
        />
      </Input.Wrapper>
      <SimpleGrid cols={2} spacing="xs" verticalSpacing="sm">
        <Field
          label="Start time"
          path={['startTime']}
          codec={timeOfDayCodec(format)}
          value={scenario.startTime ?? DEFAULT_START_TIME}
          set={(draft, time = DEFAULT_START_TIME) => {
            const passed = setStartTime(draft, time);
            if (passed > 0) notify(`Times before the new start (${passed}) were moved up to it.`);
          }}
        />
        <Field
          label="Date"
          type="date"
          path={['startDate']}
          codec={DATE}
          value={scenario.startDate}
          set={(draft, date) => setField(draft, 'startDate', date)}
        />
        {travel.model === 'straight' && (
          <Field
            label="Detour"
            description="1.3 means that roads are 30 % longer than straight lines."
            path={['travel', 'detour']}
            codec={numberCodec(format, number.min(1, 'must be 1 or more'))}
            value={travel.detour ?? 1}
            set={(draft, detour = 1) => void (draft.travel = { ...travel, detour })}
          />
        )}
        <Field
          label="Service minutes"
          description={`Spent at each ${words.stop}.`}
          placeholder="0"
          path={['serviceMinutes']}
          codec={durationCodec(format)}
          value={scenario.serviceMinutes}
          set={(draft, minutes) => setField(draft, 'serviceMinutes', minutes)}
        />
      </SimpleGrid>
      {kind === 'relief' && (
        <Checkbox
          size="xs"
          label="CRUT values are real casualties per minute"
          description="Otherwise results are an index, good only for comparing plans."
          checked={realRates ?? false}
          onChange={() =>
            edit('change the meaning of CRUT', (draft) =>
              setField(draft, 'realRates', !realRates || undefined),
            )
          }
        />
      )}
    </Stack>
  );
}

export function SpeedField({ row }: { row: number }): ReactElement {
  const format = useFormat();
  const { id, speedKmh = DEFAULT_SPEED_KMH } = vehicleRows(useScenario())[row];
  return (
    <Field
      label={`Speed (${format.speedUnit})`}
      owner={`Vehicle in row ${row + 1} (${id})`}
      path={['vehicles', row, 'speedKmh']}
      codec={distanceCodec(format, vehicleSchema.shape.speedKmh.unwrap())}
      value={speedKmh}
      set={(draft, speed) => changeVehicle(draft, row, { speedKmh: speed })}
    />
  );
}
