import { SegmentedControl, Stack } from '@mantine/core';
import type { ReactElement } from 'react';
import { setStartTime } from '../../src/editing/start-time';
import { t } from '../../src/messages';
import { number } from '../../src/model/fields';
import { DEFAULT_START_TIME, scenarioSchema, type Scenario } from '../../src/model/scenario';
import {
  durationCodec,
  numberCodec,
  refuse,
  TEXT,
  timeOfDayCodec,
  type Codec,
} from '../fields/codecs';
import { Field } from '../fields/Field';
import { edit, notify, useFormat, useScenario } from '../state';
import { ScenarioField } from './ScenarioField';
import classes from './setup.module.css';

const DATE: Codec<string> = {
  ...TEXT,
  read: (text) => scenarioSchema.shape.startDate.safeParse(text).data ?? refuse(t('Type a date.')),
};

function moveStart(draft: Scenario, time = DEFAULT_START_TIME): void {
  const count = setStartTime(draft, time);
  if (count === 0) return;
  notify(
    t(
      '{count, plural, one {# time was before the new start, and was moved to it.} other {# times were before the new start, and were moved to it.}}',
      { count },
    ),
  );
}

/** All that someone with one truck has to set. */
export function Basics(): ReactElement {
  const scenario = useScenario();
  const format = useFormat();
  const { kind, travel = { model: 'straight' } } = scenario;
  return (
    <Stack gap="xs">
      <SegmentedControl
        size="xs"
        fullWidth
        aria-label={t('Kind of work')}
        data={[
          { value: 'relief', label: t('Relief') },
          { value: 'perishable', label: t('Perishables') },
          { value: 'general', label: t('General') },
        ]}
        value={kind}
        onChange={(chosen) =>
          edit(t('Change the kind of work'), (draft) => void (draft.kind = chosen))
        }
      />
      <div className={classes.fields}>
        <Field
          label={t('Start time')}
          path={['startTime']}
          codec={timeOfDayCodec(format)}
          value={scenario.startTime ?? DEFAULT_START_TIME}
          set={moveStart}
        />
        <ScenarioField name="startDate" label={t('Date')} type="date" codec={DATE} />
        <ScenarioField
          name="days"
          label={t('Days')}
          placeholder={format.number(1)}
          codec={numberCodec(format, scenarioSchema.shape.days.unwrap())}
        />
        <ScenarioField
          name="serviceMinutes"
          label={t('Unloading (min)')}
          placeholder={format.number(0)}
          codec={durationCodec(format)}
        />
        {travel.model === 'straight' && (
          <Field
            className={classes.wide}
            label={t('Detour')}
            description={t('1.3: roads are 30 % longer than straight lines.')}
            path={['travel', 'detour']}
            codec={numberCodec(format, number.min(1))}
            value={travel.detour ?? 1}
            set={(draft, detour = 1) => void (draft.travel = { ...travel, detour })}
          />
        )}
      </div>
    </Stack>
  );
}
