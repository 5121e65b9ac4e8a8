import { Loader, Stack, Text } from '@mantine/core';
import { useCallback, type ReactNode } from 'react';
import { someOf } from '../../src/model/text';
import { countText, vocabularyOf, type Vocabulary } from '../../src/model/vocabulary';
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
import type { CallRow } from './route-rows';

interface Props {
  row: CallRow;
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
    edit(`pin ${name}`, (draft) => setPin(draft, id, pin));
    onDone();
    void planRoutes();
  };
  const sentences = answer ? sentencesOf(answer, name, vocabularyOf(scenario), format) : [];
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
        <SmallButton onClick={pinFirst}>Pin it first and plan again</SmallButton>
      )}
    </Stack>
  );
}

function sentencesOf(
  answer: ServeFirst,
  name: string,
  words: Vocabulary,
  format: Format,
): string[] {
  const { stopsBefore, arrival, arrivalIfFirst, waitIfFirst, saved, cost, delayed, broken } =
    answer;
  const opening = waitIfFirst > 0 ? ' That is when it opens.' : '';
  if (stopsBefore === 0) {
    return [`${name} already comes next on its route, at ${format.clock(arrival)}.${opening}`];
  }
  const gain = arrival - arrivalIfFirst;
  const change = gain < SAME_MINUTES ? 'no sooner' : `${format.duration(gain)} sooner`;
  const others =
    delayed > 0
      ? `${countText(delayed, words)} would wait up to ${format.duration(answer.longestDelay)} longer`
      : 'Nobody else would wait longer';
  const net = cost - saved;
  return [
    `${name} comes after ${countText(stopsBefore, words)}. Served first, it would be reached at ${format.clock(arrivalIfFirst)}, ${change}, which saves ${format.loss(Math.max(0, saved))} there.${opening}`,
    `${others}, which ${cost < 0 ? 'saves' : 'costs'} ${format.loss(Math.abs(cost))}.`,
    `In all, the ${words.loss} would ${net < 0 ? 'fall' : 'rise'} by ${format.loss(Math.abs(net))}, with the others in the same order.`,
    ...(broken.length > 0 ? [`It would also break a rule: ${someOf(broken, 1)}`] : []),
  ];
}
