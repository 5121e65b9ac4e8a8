import { Modal, Stack, Table, Text } from '@mantine/core';
import { useCallback, type ReactNode } from 'react';
import { signed } from '../../src/display/figures';
import { t } from '../../src/messages';
import type { DoneCall } from '../../src/model/progress';
import type { Scenario } from '../../src/model/scenario';
import { applySuggestion, speedAfter, type Suggestion } from '../../src/planning/day/review';
import { api } from '../api';
import { askAbout } from '../plan/ask-about';
import { namerOf } from '../../src/display/names';
import { edit, useFormat, useScenario, type Format } from '../state';
import { Note } from '../ui/Note';
import { SmallButton } from '../ui/SmallButton';
import { useLoaded } from '../ui/use-loaded';
import { outcomeText, partOfNeedText } from './words';

/** The reported calls beside their planned times, and what they teach for the next plan. */
export function DayReview({ onClose }: { onClose(): void }): ReactNode {
  const scenario = useScenario();
  const depots = new Set(scenario.depots.map(({ id }) => id));
  const calls = (scenario.progress?.done ?? []).filter(({ stop }) => !depots.has(stop));
  const reported = calls.filter(({ assumed }) => !assumed).sort((a, b) => a.arrival - b.arrival);
  const count = calls.length - reported.length;
  return (
    <Modal opened onClose={onClose} title={t('Planned and actual')} size="xl">
      <Stack gap="sm">
        <Lesson scenario={scenario} />
        {reported.length > 0 && <Calls calls={reported} />}
        {count > 0 && (
          <Text size="xs" c="dimmed">
            {t(
              '{count, plural, one {# call was not reported, and is taken to have followed the plan.} other {# calls were not reported, and are taken to have followed the plan.}}',
              { count },
            )}
          </Text>
        )}
      </Stack>
    </Modal>
  );
}

function Calls({ calls }: { calls: DoneCall[] }): ReactNode {
  const format = useFormat();
  const nameOf = namerOf(useScenario());
  return (
    <Table
      fz="xs"
      verticalSpacing={3}
      data={{
        head: [
          t('Stop'),
          t('Vehicle'),
          t('Planned'),
          t('Actual'),
          t('Difference'),
          t('How it went'),
        ],
        body: calls.map((call) => [
          nameOf(call.stop),
          call.vehicle,
          call.planned === undefined ? '–' : format.clock(call.planned),
          format.clock(call.arrival),
          call.planned === undefined
            ? '–'
            : signed(Math.round(call.arrival - call.planned), format.duration),
          [outcomeText(call), partOfNeedText(call.share, format), call.note]
            .filter(Boolean)
            .join(' · '),
        ]),
      }}
    />
  );
}

function Lesson({ scenario }: { scenario: Scenario }): ReactNode {
  const format = useFormat();
  const load = useCallback(
    (signal: AbortSignal) =>
      askAbout(scenario, (subject) => api('suggestTimes', subject, { signal })),
    [scenario],
  );
  const { value, error, loading } = useLoaded(load);
  if (error) return <Note tone="error">{error.message}</Note>;
  if (!value || loading) return null;
  const { suggestion } = value;
  if (suggestion === 'too-few')
    return (
      <Note tone="info">
        {t('Report more arrivals, and you will see here what speed and service time they suggest.')}
      </Note>
    );
  if (suggestion === 'borne-out')
    return (
      <Note tone="info">
        {t('The reported times agree with the speed and the service time that plans use.')}
      </Note>
    );
  const apply = (): void =>
    edit(t('Use the suggested times'), (draft) => applySuggestion(draft, suggestion));
  return (
    <Note
      tone="info"
      actions={<SmallButton onClick={apply}>{t('Use these from now on')}</SmallButton>}
    >
      {sentencesOf(suggestion, scenario, format).join(' ')}
    </Note>
  );
}

function sentencesOf(
  { slowdown, extraService, spans }: Suggestion,
  scenario: Scenario,
  format: Format,
): string[] {
  const service = scenario.serviceMinutes ?? 0;
  const percent = format.percent(Math.abs(slowdown - 1), 0);
  const speeds = (scenario.travel?.model === 'roads' ? [] : scenario.vehicles).map(
    ({ id, speedKmh }) =>
      `${id} ${format.number(format.fromKm(speedAfter(speedKmh, slowdown)), 0)}\u00a0${format.speedUnit}`,
  );
  return [
    t(
      '{spans, plural, one {This rests on # span between reported arrivals.} other {This rests on # spans between reported arrivals.}}',
      { spans },
    ),
    slowdown > 1 && t('Driving took {percent} longer than planned.', { percent }),
    slowdown < 1 && t('Driving took {percent} less time than planned.', { percent }),
    slowdown !== 1 && speeds.length > 0 && t('That suggests these speeds: {speeds}.', { speeds }),
    t('A call took {actual}, where plans allow {planned}.', {
      actual: format.duration(service + extraService),
      planned: format.duration(service),
    }),
  ].filter((sentence) => sentence !== false);
}
