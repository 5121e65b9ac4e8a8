import type { ReactNode } from 'react';
import {
  lockRoute,
  reinstateVehicle,
  unlockRoute,
  withdrawVehicle,
} from '../../src/planning/commitments';
import type { DayRoute } from '../../src/planning/day-routes';
import { edit, notify, undo, useScenario } from '../state';
import { SmallButton } from '../ui/SmallButton';

export function VehicleButtons({ route }: { route: DayRoute }): ReactNode {
  const { vehicle } = route;
  const { locks, progress } = useScenario();
  const isLocked = locks?.some((lock) => lock.vehicle === vehicle);
  const isWithdrawn = progress?.withdrawn?.includes(vehicle);

  const toggleLock = (): void => {
    if (isLocked) edit(`unlock ${vehicle}`, (draft) => unlockRoute(draft, vehicle));
    else edit(`lock ${vehicle}`, (draft) => lockRoute(draft, route));
  };
  const toggleService = (): void => {
    let freed = 0;
    edit(`${isWithdrawn ? 'put back' : 'withdraw'} ${vehicle}`, (draft) => {
      if (isWithdrawn) reinstateVehicle(draft, vehicle);
      else freed = withdrawVehicle(draft, vehicle);
    });
    const removed = [!isWithdrawn && isLocked && 'its lock', freed > 0 && 'the pins to it'].filter(
      Boolean,
    );
    if (removed.length === 0) return;
    notify(
      `Withdrawing ${vehicle} removed ${removed.join(' and ')}, so that others can take those stops.`,
      { label: 'Undo', run: undo },
    );
  };
  return (
    <>
      <SmallButton disabled={isWithdrawn} onClick={toggleLock}>
        {isLocked ? 'Unlock route' : 'Lock route'}
      </SmallButton>
      <SmallButton onClick={toggleService}>{isWithdrawn ? 'Put back' : 'Withdraw'}</SmallButton>
    </>
  );
}
