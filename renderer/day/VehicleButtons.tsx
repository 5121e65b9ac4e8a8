import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { lockRoute, releaseStops, unlockRoute } from '../../src/planning/commitments';
import type { DayRoute } from '../../src/planning/day-routes';
import { reportRepaired, reportWithdrawn } from '../../src/planning/day/reports';
import { edit, notify, undo, useScenario } from '../state';
import { SmallButton } from '../ui/SmallButton';
import { report } from './report';

export function LockButton({ route }: { route: DayRoute }): ReactNode {
  const { vehicle } = route;
  const { locks, progress } = useScenario();
  if (locks?.some((lock) => lock.vehicle === vehicle)) {
    const unlock = (): void =>
      edit(t('Unlock {vehicle}', { vehicle }), (draft) => unlockRoute(draft, vehicle));
    return <SmallButton onClick={unlock}>{t('Unlock route')}</SmallButton>;
  }
  const lock = (): void =>
    edit(t('Lock {vehicle}', { vehicle }), (draft) => lockRoute(draft, route));
  return (
    <SmallButton disabled={progress?.withdrawn?.includes(vehicle)} onClick={lock}>
      {t('Lock route')}
    </SmallButton>
  );
}

export function WithdrawButton({ vehicle }: { vehicle: string }): ReactNode {
  const isWithdrawn = useScenario(({ progress }) => progress?.withdrawn?.includes(vehicle));
  const putBack = (): void =>
    report(t('Put back {vehicle}', { vehicle }), (scenario, shown) =>
      reportRepaired(scenario, shown, vehicle),
    );
  const withdraw = (): void => {
    let hasReleased = false;
    report(
      t('Withdraw {vehicle}', { vehicle }),
      (scenario, shown) => reportWithdrawn(scenario, shown, vehicle),
      (draft) => (hasReleased = releaseStops(draft, vehicle)),
    );
    if (!hasReleased) return;
    notify(
      t('{vehicle} now has no lock and no pins, so that others can take its stops.', { vehicle }),
      {
        label: t('Undo'),
        run: undo,
      },
    );
  };
  return (
    <SmallButton onClick={isWithdrawn ? putBack : withdraw}>
      {isWithdrawn ? t('Put back') : t('Withdraw')}
    </SmallButton>
  );
}
