import { Group, Text, UnstyledButton } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import { goodsText } from '../../src/display/amounts';
import { hazardText } from '../../src/maps/hazard-text';
import { t } from '../../src/messages';
import { addAmounts } from '../../src/model/amounts';
import { fleetOf } from '../../src/model/fleet';
import { handedOver, takenBack } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { someOf } from '../../src/model/text';
import { fullnessOf, workByDay, type DayWork } from '../../src/planning/timeline';
import type { StoredPlan } from '../../src/store/records';
import { useFormat } from '../state';
import { Section } from '../ui/Section';
import { focusDay, focusVehicle, useFocus } from '../state/focus';
import { paragraphOf } from '../ui/paragraph';
import classes from './PlanPanel.module.css';
import { useListed } from '../ui/use-listed';
import { VehicleMark } from '../ui/VehicleMark';
import { dayName, namerOf } from '../../src/display/names';

const FIRST_VEHICLES = 12;
const MOST_NAMES = 5;

/** Each day's routes: where each vehicle goes, and with what. */
export function DayList({ stored: { scenario, plan } }: { stored: StoredPlan }): ReactNode {
  const days = useMemo(() => workByDay(scenario, plan), [scenario, plan]);
  return days.map(
    (work, day) =>
      work.length > 0 && (
        <Day key={day} scenario={scenario} work={work} day={days.length > 1 ? day : null} />
      ),
  );
}

interface DayProps {
  scenario: Scenario;
  /** Null in a plan of one day. */
  day: number | null;
  work: DayWork[];
}

function Day({ scenario, day, work }: DayProps): ReactNode {
  const format = useFormat(scenario);
  const focus = useFocus();
  const nameOf = namerOf(scenario);
  const [listed, more] = useListed(work, FIRST_VEHICLES);
  return (
    <Section title={day === null ? t('Vehicles') : dayName(day)}>
      {listed.map(({ index, vehicle, calls, km, loads, hazards, night }) => {
        const isFocused = focus.vehicle === vehicle && focus.day === day;
        const goods = goodsText(addAmounts(calls.map(handedOver)), scenario, format);
        const pickups = goodsText(addAmounts(calls.map(takenBack)), scenario, format);
        const capacity = fleetOf(scenario).find(({ id }) => id === vehicle)?.capacity;
        const fullness = fullnessOf(loads, capacity, scenario.goods);
        const kinds = new Set(hazards.map(({ type }) => hazardText({ type }, format.distance)));
        const trips = loads.length;
        const details = [
          day !== null && someOf([...new Set(calls.map(({ id }) => id))].map(nameOf), MOST_NAMES),
          goods && t('Delivers {goods}', { goods }),
          pickups && t('Takes back {goods}', { goods: pickups }),
          fullness !== null &&
            t('{share} full', { share: format.percent(fullness, 0) }).replaceAll(' ', '\u00a0'),
          trips > 1 && t('{trips, plural, one {# trip} other {# trips}}', { trips }),
          night !== null && t('Night at {place}', { place: nameOf(night) }),
        ];
        return (
          <UnstyledButton
            key={vehicle}
            className={classes.work}
            aria-pressed={isFocused}
            onClick={() => {
              focusVehicle(isFocused ? null : vehicle);
              focusDay(isFocused ? null : day);
            }}
          >
            <Group component="span" gap={6} wrap="nowrap">
              <VehicleMark index={index} />
              <Text span size="xs" fw={600} truncate flex={1}>
                {vehicle}
              </Text>
              <Text span size="xs">
                {t('{count, plural, one {# call} other {# calls}}, {distance}', {
                  count: calls.length,
                  distance: format.distance(km),
                })}
              </Text>
            </Group>
            <Text span display="block" size="xs" ps={28}>
              {paragraphOf([details.filter(Boolean).join(' · ')])}
            </Text>
            {kinds.size > 0 && (
              <Text span display="block" size="xs" ps={28}>
                <IconAlertTriangle size={12} role="img" aria-label={t('On the way')} />{' '}
                {[...kinds].join(' · ')}
              </Text>
            )}
          </UnstyledButton>
        );
      })}
      {more}
    </Section>
  );
}
