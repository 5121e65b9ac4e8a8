import { UnstyledButton } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { MINUTES_PER_DAY } from '../../src/model/clock';
import { dawnOf, dayFinder } from '../../src/planning/timeline';
import type { StoredPlan } from '../../src/store/records';
import { useFormat } from '../state';
import { focusDay, useFocus } from '../state/focus';
import { dayName } from '../../src/display/names';
import { AXIS_PX } from './geometry';
import type { TimeScale } from './time-scale';
import classes from './timeline.module.css';
import type { Sight } from './use-sight';

interface Props {
  stored: StoredPlan;
  scale: TimeScale;
  sight: Sight;
}

/** The times of day and, above them, the days. A click on a day shows it alone. */
export function Axis({ stored: { scenario }, scale, sight }: Props): ReactNode {
  const format = useFormat(scenario);
  const focus = useFocus();
  const { xOf, span } = scale;
  const ticks = useMemo(() => scale.ticks(), [scale]);
  const [first, last] = span.map(dayFinder(scenario));
  const hasDays = first < last || focus.day !== null;
  // Without days above it, a time says its own day, and takes twice the room.
  const saysDays = !hasDays && span[1] >= MINUTES_PER_DAY;
  const days = Array.from({ length: hasDays ? last - first + 1 : 0 }, (_, i) => first + i);
  const dawn = (day: number): number => xOf(dawnOf(scenario) + day * MINUTES_PER_DAY);
  return (
    <div className={classes.axis} style={{ height: hasDays ? AXIS_PX.withDays : AXIS_PX.times }}>
      <div className={classes.heading} />
      <div className={classes.track}>
        {days.map((day) => (
          <UnstyledButton
            key={day}
            className={classes.day}
            style={{
              left: dawn(day),
              width: (day < last ? dawn(day + 1) : scale.width) - dawn(day),
            }}
            title={focus.day === day ? t('Show all days') : t('Show only this day')}
            aria-pressed={focus.day === day}
            onClick={() => focusDay(focus.day === day ? null : day)}
          >
            {dayName(day)}
          </UnstyledButton>
        ))}
        {ticks
          .filter((_, i) => !saysDays || i % 2 === 0)
          .filter((time) => xOf(time) >= sight.left - sight.width && xOf(time) <= sight.right)
          .map((time) => (
            <span key={time} className={classes.tick} style={{ left: xOf(time) }} aria-hidden>
              {saysDays ? format.clock(time) : format.timeOfDay(time)}
            </span>
          ))}
      </div>
    </div>
  );
}
