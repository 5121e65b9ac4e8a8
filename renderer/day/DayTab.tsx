import { Group, Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { answerOf } from '../../src/display/answer';
import { t } from '../../src/messages';
import { fleetOf } from '../../src/model/fleet';
import { dayRoutesOf } from '../../src/planning/day-routes';
import { progressAt } from '../../src/planning/day/advance';
import type { StoredPlan } from '../../src/store/records';
import { planNextDay, planRoutes } from '../plan/plan-routes';
import { edit, useFormat, useIsOutOfDate, useLive, useScenario } from '../state';
import { Note } from '../ui/Note';
import { Section } from '../ui/Section';
import { SmallButton } from '../ui/SmallButton';
import { ClockInput } from './ClockInput';
import { DayReview } from './DayReview';
import { DriverChanges } from './DriverChanges';
import { ExtraOrderForm } from './ExtraOrderForm';
import { goodsInUse } from './GoodsInputs';
import { PopUp } from '../ui/PopUp';
import { ReplanChoice } from './ReplanChoice';
import { report } from './report';
import { UrgentStop } from './UrgentStop';
import { VehicleCard } from './VehicleCard';

/** What a vehicle is given to reload, where the planner has not said. */
const USUAL_RELOAD_MINUTES = 15;

/** What has happened since the vehicles left, and what the drivers must be told. */
export function DayTab({ stored }: { stored: StoredPlan }): ReactNode {
  const scenario = useScenario();
  const isOutOfDate = useIsOutOfDate();
  const [isAdding, setIsAdding] = useState(false);
  const routes = useMemo(() => dayRoutesOf(scenario, stored.plan), [scenario, stored.plan]);
  const setNow = (now: number): void =>
    report(t('Set the time'), (present, shown) => progressAt(present, shown, now));
  if (isAdding) return <UrgentStop routes={routes} onDone={() => setIsAdding(false)} />;
  return (
    <>
      <ReplanChoice />
      {!isOutOfDate && <LeftOut stored={stored} />}
      <DriverChanges key={stored.id} stored={stored} />
      <Section title={t('The day so far')}>
        <Group gap="xs" align="flex-start" wrap="nowrap">
          <ClockInput
            label={t('Time now')}
            value={scenario.progress?.now ?? 0}
            least={stored.scenario.progress?.now}
            onCommit={setNow}
          />
          <Text size="xs" c="dimmed" flex={1}>
            {t(
              'Until this time, all is taken to have gone as planned. Report what went otherwise, then replan.',
            )}
          </Text>
        </Group>
        <Group gap={6}>
          <SmallButton onClick={() => setIsAdding(true)}>{t('Add an urgent stop')}</SmallButton>
          {goodsInUse(scenario).length > 0 && (
            <PopUp label={t('Add to an order…')}>
              {(close) => <ExtraOrderForm stored={stored} onDone={close} />}
            </PopUp>
          )}
        </Group>
      </Section>
      <Section title={t('Vehicles')}>
        {routes.map((route, index) => (
          <VehicleCard key={route.vehicle} route={route} index={index} stored={stored} />
        ))}
      </Section>
      <Evening />
    </>
  );
}

/** Who a replan leaves out. Goods that are not aboard can be fetched only by a vehicle that may reload. */
function LeftOut({ stored: { scenario, plan } }: { stored: StoredPlan }): ReactNode {
  const format = useFormat();
  if (!scenario.progress || plan.unserved.length === 0) return null;
  const { served, shortfall } = answerOf(scenario, plan, format);
  const isLoaded = scenario.progress.vehicles?.some(({ aboard }) => aboard);
  const mayReload = scenario.vehicles.some(({ reloadMinutes }) => reloadMinutes !== undefined);
  const allow = (): void => {
    edit(t('Let vehicles reload'), (draft) => {
      if (draft.vehicles.length === 0) draft.vehicles = fleetOf(scenario);
      for (const vehicle of draft.vehicles) vehicle.reloadMinutes = USUAL_RELOAD_MINUTES;
    });
    void planRoutes();
  };
  const action = isLoaded && !mayReload && (
    <SmallButton onClick={allow}>
      {t('Let vehicles reload in {duration}', { duration: format.duration(USUAL_RELOAD_MINUTES) })}
    </SmallButton>
  );
  return (
    <Note tone="warning" title={served} actions={action}>
      {shortfall.join(' ')} {action && t('No vehicle may come back for more goods.')}
    </Note>
  );
}

function Evening(): ReactNode {
  const [isReviewing, setIsReviewing] = useState(false);
  const isUnderWay = useScenario(({ progress }) => progress !== undefined);
  const isRunning = useLive((live) => live !== null);
  const forget = (): void => edit(t('Clear the day'), (draft) => void delete draft.progress);
  return (
    <Section title={t('When the day ends')}>
      <Group gap={6}>
        <SmallButton disabled={isRunning} onClick={() => void planNextDay()}>
          {t('Start the next day')}
        </SmallButton>
        {isUnderWay && (
          <SmallButton onClick={() => setIsReviewing(true)}>{t('Planned and actual…')}</SmallButton>
        )}
        {isUnderWay && <SmallButton onClick={forget}>{t('Clear the day')}</SmallButton>}
      </Group>
      {isReviewing && <DayReview onClose={() => setIsReviewing(false)} />}
    </Section>
  );
}
