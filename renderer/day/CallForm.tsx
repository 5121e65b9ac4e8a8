import {
  Checkbox,
  Group,
  NativeSelect,
  NumberInput,
  SegmentedControl,
  TextInput,
} from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { goodsText } from '../../src/display/amounts';
import { t } from '../../src/messages';
import { scaleAmount } from '../../src/model/amounts';
import { MINUTES_PER_DAY } from '../../src/model/clock';
import { handedOver, type Visit } from '../../src/model/plan';
import { tryAgainFrom } from '../../src/planning/commitments';
import type { DayRoute, CallResult } from '../../src/planning/day-routes';
import { dayStartOf } from '../../src/planning/day/follower';
import { reportCall } from '../../src/planning/day/reports';
import { namerOf } from '../../src/display/names';
import { useFormat, useScenario } from '../state';
import { ClockInput } from './ClockInput';
import { report } from './report';
import { SmallForm } from '../ui/SmallForm';
import { useArrivals } from './use-arrivals';
import { useClockField } from './use-clock-field';
import { OUTCOME_NAMES } from './words';

interface Props {
  route: DayRoute;
  visit: Visit;
  onDone(): void;
}

type Retry = 'later' | 'tomorrow' | 'never';

/** Without a pause, the best plan would try again on the spot. */
const USUAL_RETRY_MINUTES = 60;

/** What happened at one call. */
export function CallForm({ route, visit, onDone }: Props): ReactNode {
  const scenario = useScenario();
  const format = useFormat();
  const known = route.done.find((call) => call.visit === visit);
  const expected = useArrivals(route.vehicle)(visit);
  const arrival = useClockField(expected);
  const retryAt = useClockField(
    Math.max(expected, scenario.progress?.now ?? 0) + USUAL_RETRY_MINUTES,
  );
  const [outcome, setOutcome] = useState<CallResult>('done');
  const [percent, setPercent] = useState<number | string>(50);
  const [retry, setRetry] = useState<Retry>('later');
  const [note, setNote] = useState(known?.note ?? '');
  const [isInTurn, setIsInTurn] = useState(true);

  const earlier = route.ahead
    .slice(0, Math.max(0, route.ahead.indexOf(visit)))
    .filter(({ reload }) => !reload).length;
  const part = { done: 1, part: Number(percent) / 100, failed: 0 }[outcome];
  const isPartValid = outcome !== 'part' || (part > 0 && part < 1);
  const isReady =
    arrival.minutes !== null &&
    isPartValid &&
    (part === 1 || retry !== 'later' || retryAt.minutes !== null);
  const submit = (): void => {
    const call = {
      vehicle: route.vehicle,
      visit,
      arrival: arrival.minutes!,
      part,
      note: note.trim(),
      isOutOfTurn: !isInTurn,
    };
    const again = {
      later: retryAt.minutes,
      tomorrow: dayStartOf(call.arrival) + MINUTES_PER_DAY,
      never: null,
    }[retry];
    report(
      t('Report on {name}', { name: namerOf(scenario)(visit.id) }),
      (present, shown) => reportCall(present, shown, call),
      (draft) => part < 1 && tryAgainFrom(draft, visit.id, again),
    );
    onDone();
  };

  return (
    <SmallForm action={t('Record')} onSubmit={isReady ? submit : null}>
      {!visit.reload && (
        <SegmentedControl
          size="xs"
          aria-label={t('How it went')}
          data={Object.entries(OUTCOME_NAMES).map(([value, name]) => ({ value, label: name() }))}
          value={outcome}
          onChange={(value) => setOutcome(value as CallResult)}
        />
      )}
      <Group gap="xs" align="flex-start" wrap="nowrap">
        <ClockInput label={t('Arrived at')} {...arrival.props} />
        {outcome === 'part' && (
          <NumberInput
            size="xs"
            flex={1}
            label={t('Percent taken')}
            description={
              isPartValid && goodsText(scaleAmount(handedOver(visit), part), scenario, format)
            }
            inputWrapperOrder={['label', 'input', 'error', 'description']}
            error={!isPartValid && t('Type a number between 0 and 100.')}
            hideControls
            value={percent}
            onChange={setPercent}
          />
        )}
      </Group>
      {outcome !== 'done' && (
        <Group gap="xs" align="flex-start" wrap="nowrap">
          <NativeSelect
            size="xs"
            w={130}
            label={t('Try again')}
            data={[
              { value: 'later', label: t('Later') },
              { value: 'tomorrow', label: t('Tomorrow') },
              { value: 'never', label: t('Not at all') },
            ]}
            value={retry}
            onChange={({ currentTarget }) => setRetry(currentTarget.value as Retry)}
          />
          {retry === 'later' && <ClockInput label={t('Not before')} {...retryAt.props} />}
        </Group>
      )}
      <TextInput
        size="xs"
        label={t('Note')}
        value={note}
        onChange={({ currentTarget }) => setNote(currentTarget.value)}
      />
      {earlier > 0 && (
        <Checkbox
          size="xs"
          label={t(
            '{earlier, plural, one {The call before it is done too} other {The # calls before it are done too}}',
            { earlier },
          )}
          checked={isInTurn}
          onChange={({ currentTarget }) => setIsInTurn(currentTarget.checked)}
        />
      )}
    </SmallForm>
  );
}
