import { bare } from '../../src/model/amounts';
import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { fleetOf } from '../../src/model/fleet';
import { someOf } from '../../src/model/text';
import { markNotDone } from '../../src/planning/commitments';
import type { DayRoute } from '../../src/planning/day-routes';
import type { StoredPlan } from '../../src/store/records';
import { edit, useFormat, useScenario, type Format } from '../state';
import { SmallButton } from '../ui/SmallButton';
import { DoneForm } from './DoneForm';
import { addReloadBefore, removeReload } from './edit-routes';
import { focusRoutes } from './focus-routes';
import { MoveForm } from './MoveForm';
import { PinMenu } from './PinMenu';
import { PopUp } from './PopUp';
import type { CallRow, Row } from './route-rows';
import type { RowMarks } from './use-row-marks';
import { VehicleButtons } from './VehicleButtons';
import { WhyLate } from './WhyLate';

interface Props<Kind = Exclude<Row, { kind: 'heading' }>> {
  row: Kind;
  routes: DayRoute[];
  marks: RowMarks;
  stored: StoredPlan;
}

/** What is known of the selected row, and what can be done with it. */
export function RowActions(props: Props): ReactNode {
  const { row, routes, marks } = props;
  const format = useFormat();
  const trouble = marks.troubleOf(row);
  return (
    <>
      <Text size="xs" aria-live="polite">
        <b>{row.kind === 'vehicle' ? row.route.vehicle : marks.nameOf(row.id)}</b>
        {row.kind === 'ahead' && ` · ${detailsOf(row, marks, format)}`}
        {row.kind === 'done' && ` · done at ${format.clock(row.arrival)}`}
        {trouble && ` · ${trouble}`}
      </Text>
      <Group gap={6}>
        {row.kind === 'vehicle' && <VehicleButtons route={row.route} />}
        {row.kind === 'unplaced' && (
          <PopUp label="Put on a route…">
            {(close) => <MoveForm row={row} routes={routes} onDone={close} />}
          </PopUp>
        )}
        {row.kind === 'ahead' && <AheadButtons {...props} row={row} />}
        {row.kind === 'done' && (
          <SmallButton
            onClick={() => {
              edit(`reopen ${marks.nameOf(row.id)}`, (draft) =>
                markNotDone(draft, row.route, row.index),
              );
              focusRoutes();
            }}
          >
            Not done after all
          </SmallButton>
        )}
      </Group>
    </>
  );
}

function AheadButtons({ row, routes, marks, stored }: Props<CallRow>): ReactNode {
  const { route, index, id, position } = row;
  const name = marks.nameOf(id);
  const vehicle = fleetOf(useScenario()).find((candidate) => candidate.id === route.vehicle);
  const previous = route.ahead[index - 1] ?? route.done.at(-1);
  const mayReload = vehicle?.reloadMinutes !== undefined && previous && !previous.reload;
  const done = <PopUp label="Done…">{() => <DoneForm row={row} name={name} />}</PopUp>;
  if (position === null) {
    return (
      <>
        {done}
        <SmallButton onClick={() => removeReload(row)}>Remove this reload</SmallButton>
      </>
    );
  }
  return (
    <>
      {done}
      <PopUp label="Move…">
        {(close) => <MoveForm row={row} routes={routes} onDone={close} />}
      </PopUp>
      <PinMenu row={row} name={name} pin={marks.pins.get(id)} inFleet={routes.length > 1} />
      <PopUp label="Why so late?">
        {(close) => <WhyLate row={row} name={name} stored={stored} onDone={close} />}
      </PopUp>
      {mayReload && <SmallButton onClick={() => addReloadBefore(row)}>Reload before</SmallButton>}
    </>
  );
}

function detailsOf({ route, index, id }: CallRow, marks: RowMarks, format: Format): string {
  const { arrival, km, loss, wait, demand, via = [], roads = [], reload } = route.ahead[index];
  const pin = marks.pins.get(id);
  const way = [...via.map(marks.nameOf), ...roads];
  return [
    format.clock(arrival),
    `${format.distance(km)}${way.length > 0 ? ` via ${someOf(way, 12)}` : ''}`,
    !reload && `loss ${format.loss(loss)}`,
    wait && `waits ${format.duration(wait)} for it to open`,
    demand && `leaves ${format.number(bare(demand))}`,
    pin && `pinned to ${pin.position ? `place ${pin.position} on ` : ''}${pin.vehicle}`,
  ]
    .filter(Boolean)
    .join(' · ');
}
