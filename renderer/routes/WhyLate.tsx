import { Loader, Stack, Text } from '@mantine/core';
import { useCallback, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { setPin } from '../../src/planning/commitments';
import { SAME_MINUTES } from '../../src/planning/comparison';
import { dayRoutesOf, nextPosition, sequenceOf } from '../../src/planning/day-routes';
import type { ServeFirst } from '../../src/planning/serve-first';
import type { StoredPlan } from '../../src/store/records';
import { api } from '../api';
import { askAbout } from '../plan/ask-about';
import { planRoutes } from '../plan/plan-routes';
import { edit, useFormat, useScenario, type Format } from '../state';
import { SmallButton } from '../ui/SmallButton';
import { useLoaded } from '../ui/use-loaded';
import type { AheadRow } from './route-rows';

interface Props {
  row: AheadRow;
  name: string;
  stored: StoredPlan;
  onDone(): void;
}

/** What serving a stop first would save there, and cost the others. */
export function WhyLate({ row: { id, route }, name, stored: { plan }, onDone }: Props): ReactNode {
  const scenario = useScenario();
  const format = useFormat();
  const explain = useCallback(
    (signal: AbortSignal) => {
      const routes = dayRoutesOf(scenario, plan).map(sequenceOf);
      return askAbout(scenario, (subject) =>
        api('explainStop', { ...subject, routes, stop: id }, { signal }),
      );
    },
    [scenario, plan, id],
  );
  const { value: answer, error } = useLoaded(explain);
  const pinFirst = (): void => {
    const pin = { vehicle: route.vehicle, position: nextPosition(route) };
    edit(t('Pin {name}', { name }), (draft) => setPin(draft, id, pin));
    onDone();
    void planRoutes();
  };
  const sentences = answer ? sentencesOf(answer, name, format) : [];
  return (
    <Stack
      gap={6}
      align="flex-start"
      role="status"
      tabIndex={-1}
      data-autofocus
      style={{ outline: 0 }}
    >
      {!answer && !error && <Loader size="xs" />}
      {(error ? [error.message] : sentences).map((sentence) => (
        <Text key={sentence} size="xs">
          {sentence}
        </Text>
      ))}
      {answer && answer.stopsBefore > 0 && (
        <SmallButton onClick={pinFirst}>{t('Pin it first and plan again')}</SmallButton>
      )}
    </Stack>
  );
}

function sentencesOf(answer: ServeFirst, name: string, format: Format): string[] {
  const { stopsBefore, arrival, arrivalIfFirst, waitIfFirst, saved, cost, delayed, broken } =
    answer;
  const opening = waitIfFirst > 0 ? [t('That is when it opens.')] : [];
  if (stopsBefore === 0) {
    const time = format.clock(arrival);
    return [t('{name} already comes next on its route, at {time}.', { name, time }), ...opening];
  }
  const gain = arrival - arrivalIfFirst;
  const first = {
    time: format.clock(arrivalIfFirst),
    gain: format.duration(gain),
    saved: format.loss(Math.max(0, saved)),
  };
  const others = {
    delayed,
    delay: format.duration(answer.longestDelay),
    cost: format.loss(Math.abs(cost)),
  };
  const net = format.loss(Math.abs(cost - saved));
  return [
    t('{name} comes after {stopsBefore, plural, one {# stop} other {# stops}}.', {
      name,
      stopsBefore,
    }),
    gain < SAME_MINUTES
      ? t('Served first, it would be reached no sooner.')
      : t(
          'Served first, it would be reached at {time}, {gain} sooner, which saves {saved} there.',
          first,
        ),
    ...opening,
    delayed > 0
      ? t(
          '{delayed, plural, one {# stop} other {# stops}} would wait up to {delay} longer.',
          others,
        )
      : t('Nobody else would wait longer.'),
    cost < 0
      ? t('That saves {cost} at the others.', others)
      : t('That costs {cost} at the others.', others),
    cost < saved
      ? t('In all, the loss would fall by {net}, with the others in the same order.', { net })
      : t('In all, the loss would rise by {net}, with the others in the same order.', { net }),
    ...(broken.length > 0 ? [`${t('It would also break a rule.')} ${broken[0]}`] : []),
  ];
}
