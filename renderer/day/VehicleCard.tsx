import { Group, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { goodsText } from '../../src/display/amounts';
import { t } from '../../src/messages';
import { surfaceOf } from '../../src/model/places';
import type { Route } from '../../src/model/plan';
import { underWayOf } from '../../src/model/remainder';
import type { Scenario } from '../../src/model/scenario';
import { someOf } from '../../src/model/text';
import { SAME_MINUTES } from '../../src/planning/comparison';
import type { DayRoute } from '../../src/planning/day-routes';
import { delayAt, minutesBehind } from '../../src/planning/day/position';
import { reportDelay } from '../../src/planning/day/reports';
import { countedCargoOf } from '../../src/planning/whole-units/on-board';
import type { StoredPlan } from '../../src/store/records';
import { useMapTool } from '../map/map-tool';
import { VehicleMark } from '../ui/VehicleMark';
import { namerOf } from '../../src/display/names';
import { notify, useFormat, useScenario, type Format } from '../state';
import { Note } from '../ui/Note';
import { CallChoice } from './CallChoice';
import { DelayForm } from './DelayForm';
import { PopUp } from '../ui/PopUp';
import { report } from './report';
import { WithdrawButton } from './VehicleButtons';

interface Props {
  route: DayRoute;
  /** The vehicle's place in the plan. */
  index: number;
  stored: StoredPlan;
}

/** Where one vehicle is and what it carries, with the ways to correct both. */
export function VehicleCard({ route, index, stored }: Props): ReactNode {
  const { vehicle, done, ahead } = route;
  const scenario = useScenario();
  const format = useFormat();
  const [isPointing, setIsPointing] = useState(false);
  const isWithdrawn = scenario.progress?.withdrawn?.includes(vehicle);
  const [made, left] = [done, ahead].map((calls) => calls.filter(({ reload }) => !reload).length);
  const cargo = cargoText(scenario, vehicle, format);

  useMapTool(
    isPointing
      ? {
          hint: t('Click where {vehicle} is now', { vehicle }),
          onClick(point) {
            setIsPointing(false);
            const delay = delayAt(scenario, stored, route, point);
            if (delay === null)
              return notify(t('{vehicle} has no more driving to do today.', { vehicle }));
            report(t('Correct the position of {vehicle}', { vehicle }), (present, shown) =>
              reportDelay(present, shown, vehicle, delay),
            );
          },
          onCancel: () => setIsPointing(false),
        }
      : null,
  );

  return (
    <Stack gap={3} pb={6} role="group" aria-label={vehicle}>
      <Group gap={6} wrap="nowrap">
        <VehicleMark index={index} />
        <Text size="xs" fw={600} flex={1} truncate>
          {vehicle}
        </Text>
        <Text size="xs" c="dimmed">
          {t('{made, number} done, {left, number} left', { made, left })}
        </Text>
      </Group>
      {isWithdrawn && cargo ? (
        <Note tone="warning">
          {t('Stranded on board: {cargo}. Its stops are served from stock.', { cargo })}
        </Note>
      ) : (
        <Text size="xs">
          {isWithdrawn
            ? t('Withdrawn.')
            : whereText(scenario, route, stored.plan.routes[index], format)}{' '}
          {!isWithdrawn && delayText(minutesBehind(scenario, stored, route), format)}{' '}
          {cargo && t('On board: {cargo}.', { cargo })}
        </Text>
      )}
      <Group gap={6}>
        {made + left > 0 && (
          <PopUp label={t('Report a call…')}>
            {(close) => <CallChoice route={route} onDone={close} />}
          </PopUp>
        )}
        {!isWithdrawn && made + left > 0 && (
          <PopUp label={t('Late or early…')}>
            {(close) => (
              <DelayForm
                vehicle={vehicle}
                stored={stored}
                onPoint={surfaceOf(scenario) ? () => setIsPointing(true) : undefined}
                onDone={close}
              />
            )}
          </PopUp>
        )}
        <WithdrawButton vehicle={vehicle} />
      </Group>
    </Stack>
  );
}

function whereText(
  scenario: Scenario,
  { vehicle, depot, done, ahead }: DayRoute,
  planned: Route,
  format: Format,
): string {
  const nameOf = namerOf(scenario);
  const now = scenario.progress?.now ?? 0;
  const { heading, arrives = now } = underWayOf(scenario, vehicle) ?? {};
  if (heading !== undefined) {
    const params = { name: nameOf(heading), time: format.clock(arrives) };
    return arrives > now
      ? t('On its way to {name}, there at {time}.', params)
      : t('At {name} since {time}.', params);
  }
  const last = done.at(-1);
  if (last)
    return t('At {name} since {time}.', {
      name: nameOf(last.id),
      time: format.clock(last.arrival),
    });
  if (ahead.length === 0) return t('Not used.');
  const leaves = Math.max(
    now,
    planned.leavesAt ?? 0,
    ...(planned.pauses ?? [])
      .filter(({ type, after }) => type === 'night' && after === 0)
      .map(({ end }) => end),
  );
  return t('Leaves {name} at {time}.', {
    name: nameOf(depot ?? ahead[0].id),
    time: format.clock(leaves),
  });
}

function delayText(minutes: number, format: Format): string {
  if (Math.abs(minutes) < SAME_MINUTES) return '';
  const duration = format.duration(Math.abs(minutes));
  return minutes > 0
    ? t('{duration} behind the plan.', { duration })
    : t('{duration} ahead of the plan.', { duration });
}

/** Empty for nothing. */
function cargoText(scenario: Scenario, vehicle: string, format: Format): string {
  const { aboard = [] } = underWayOf(scenario, vehicle) ?? {};
  const goods = goodsText(countedCargoOf(scenario, vehicle), scenario, format);
  const names = someOf(aboard.map(namerOf(scenario)));
  if (scenario.interchangeable || aboard.length === 0) return goods;
  return goods ? t('{goods} for {names}', { goods, names }) : t('the orders of {names}', { names });
}
