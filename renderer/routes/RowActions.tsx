import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { goodsText } from '../../src/display/amounts';
import { callText, LEAST_WAIT_MINUTES } from '../../src/display/call-text';
import { t } from '../../src/messages';
import { fleetOf } from '../../src/model/fleet';
import { handedOver, type Step, type Visit } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { someOf } from '../../src/model/text';
import { isCall, type DayRoute } from '../../src/planning/day-routes';
import { forgetReport } from '../../src/planning/day/reports';
import type { StoredPlan } from '../../src/store/records';
import { spoiledBy, unitsOf } from '../../src/planning/outcome';
import { useFormat, useScenario, type Format } from '../state';
import { SmallButton } from '../ui/SmallButton';
import { CallForm } from '../day/CallForm';
import { addBefore, removeRow } from './edit-routes';
import { focusRoutes } from './focus-routes';
import { MoveForm } from './MoveForm';
import { PinMenu } from './PinMenu';
import { PopUp } from '../ui/PopUp';
import { report } from '../day/report';
import { isMovable, type AheadRow, type DoneRow, type ListRow } from './route-rows';
import type { RowMarks } from './use-row-marks';
import { LockButton, WithdrawButton } from '../day/VehicleButtons';
import { WhyLate } from './WhyLate';
import { outcomeText, pauseText } from '../day/words';

const MOST_WAYS_NAMED = 12;

type ActiveRow = Exclude<ListRow, { kind: 'heading' }>;

interface Props<Kind = ActiveRow> {
  row: Kind;
  routes: DayRoute[];
  marks: RowMarks;
  stored: StoredPlan;
}

/** What is known of the selected row, and what can be done with it. */
export function RowActions(props: Props): ReactNode {
  const { row, routes, marks } = props;
  const format = useFormat();
  const scenario = useScenario();
  const facts = [...factsOf(row, scenario, marks, format), marks.troubleOf(row)];
  return (
    <>
      <Text size="xs" aria-live="polite">
        <b>{'id' in row ? marks.nameOf(row.id) : row.route.vehicle}</b>
        {facts.map((fact) => fact && ` · ${fact}`)}
      </Text>
      <Group gap={6}>
        {row.kind === 'vehicle' && <LockButton route={row.route} />}
        {row.kind === 'vehicle' && <WithdrawButton vehicle={row.route.vehicle} />}
        {row.kind === 'unplaced' && (
          <PopUp label={t('Put on a route…')}>
            {(close) => <MoveForm row={row} routes={routes} onDone={close} />}
          </PopUp>
        )}
        {row.kind === 'pause' && isMovable(row) && (
          <SmallButton onClick={() => removeRow(row)}>
            {row.pause.type === 'night' ? t('Remove this night') : t('Take this break later')}
          </SmallButton>
        )}
        {row.kind === 'ahead' && <AheadButtons {...props} row={row} />}
        {row.kind === 'done' && <DoneButtons row={row} name={marks.nameOf(row.id)} />}
      </Group>
    </>
  );
}

function ReportButton({ route, visit }: { route: DayRoute; visit: Visit }): ReactNode {
  const finish = (close: () => void) => (): void => {
    close();
    focusRoutes();
  };
  return (
    <PopUp label={t('Report…')}>
      {(close) => <CallForm route={route} visit={visit} onDone={finish(close)} />}
    </PopUp>
  );
}

function DoneButtons({ row: { route, call }, name }: { row: DoneRow; name: string }): ReactNode {
  const { visit, assumed } = call;
  if (!visit) return null;
  const forget = (): void => {
    report(t('Take back the report on {name}', { name }), (scenario, shown) =>
      forgetReport(scenario, shown, route.vehicle, visit),
    );
    focusRoutes();
  };
  return (
    <>
      <ReportButton route={route} visit={visit} />
      {!assumed && !visit.done && (
        <SmallButton onClick={forget}>{t('Take back the report')}</SmallButton>
      )}
    </>
  );
}

function AheadButtons({ row, routes, marks, stored }: Props<AheadRow>): ReactNode {
  const scenario = useScenario();
  const name = marks.nameOf(row.id);
  const reporting = <ReportButton route={row.route} visit={row.call} />;
  if (row.index < row.route.settled) return reporting;
  if (row.position === null) {
    return (
      <>
        {reporting}
        <SmallButton onClick={() => removeRow(row)}>{t('Remove this reload')}</SmallButton>
      </>
    );
  }
  const { reload, night } = stepsThatMayPrecede(row, scenario);
  return (
    <>
      {reporting}
      <PopUp label={t('Move…')}>
        {(close) => <MoveForm row={row} routes={routes} onDone={close} />}
      </PopUp>
      <PinMenu row={row} name={name} pin={marks.pins.get(row.id)} inFleet={routes.length > 1} />
      <PopUp label={t('Why so late?')}>
        {(close) => <WhyLate row={row} name={name} stored={stored} onDone={close} />}
      </PopUp>
      {reload && (
        <SmallButton onClick={() => addBefore(row, reload)}>{t('Reload before')}</SmallButton>
      )}
      {night && (
        <SmallButton onClick={() => addBefore(row, night)}>{t('Night before')}</SmallButton>
      )}
    </>
  );
}

/** A night is spent where the vehicle is, if it may sleep there, and otherwise at its depot. */
function stepsThatMayPrecede(
  { route, index }: AheadRow,
  scenario: Scenario,
): { reload?: Step[]; night?: Step[] } {
  const { depot, agenda, done, rested } = route;
  const vehicle = fleetOf(scenario).find(({ id }) => id === route.vehicle);
  const previous = agenda.slice(0, index).findLast(isCall) ?? done.at(-1);
  const toDepot = depot !== null && previous && !previous.reload ? [depot] : [];
  const maySleepOut =
    vehicle?.overnight === 'stops' &&
    scenario.stops.some(({ id, overnight }) => overnight && id === previous?.id);
  const nights = [...rested, ...agenda].filter(
    (item) => 'type' in item && item.type === 'night',
  ).length;
  return {
    ...(vehicle?.reloadMinutes !== undefined && toDepot.length > 0 && { reload: toDepot }),
    ...(nights + 1 < (scenario.days ?? 1) && {
      night: [...(maySleepOut ? [] : toDepot), { pause: 'night' }],
    }),
  };
}

function factsOf(
  row: ActiveRow,
  scenario: Scenario,
  marks: RowMarks,
  format: Format,
): (string | false | undefined)[] {
  if (row.kind === 'pause') return [pauseText(row.pause, format)];
  if (row.kind === 'done')
    return [outcomeText(row.call), format.clock(row.call.arrival), row.call.note];
  if (row.kind !== 'ahead') return [];
  const { arrival, km, loss, wait = 0, via = [], roads = [], reload, likely, onTime } = row.call;
  const demand = handedOver(row.call);
  const pin = marks.pins.get(row.id);
  const way = [...via.map(marks.nameOf), ...roads];
  const distance = format.distance(km);
  return [
    ...callText({ arrival, likely, onTime }, format),
    way.length > 0
      ? t('{distance} via {way}', { distance, way: someOf(way, MOST_WAYS_NAMED) })
      : distance,
    !reload &&
      (unitsOf(scenario) === 'money'
        ? t('{spoiled} spoils', { spoiled: format.money(spoiledBy(scenario, loss)) })
        : t('loss {loss}', { loss: format.loss(loss) })),
    wait >= LEAST_WAIT_MINUTES &&
      t('waits {duration} for it to open', { duration: format.duration(wait) }),
    demand !== undefined && t('leaves {goods}', { goods: goodsText(demand, scenario, format) }),
    pin &&
      (pin.position
        ? t('pinned as call {position, number} of {vehicle}', {
            vehicle: pin.vehicle,
            position: pin.position,
          })
        : t('pinned to {vehicle}', { vehicle: pin.vehicle })),
  ];
}
