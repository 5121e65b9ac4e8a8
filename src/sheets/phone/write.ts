import { obstacleTo } from '../../formats/exports';
import { t } from '../../messages';
import { InputError } from '../../model/errors';
import type { Route } from '../../model/plan';
import type { DriversDay } from '../drivers-day';
import { forDriver, type PhoneFile, type Printing } from '../job';
import { driverGpx } from './gpx';
import { messageText } from './message';
import { phonePage } from './page';

const WRITERS: Record<PhoneFile, (printing: Printing, route: Route, days: DriversDay[]) => string> =
  {
    phone: phonePage,
    message: messageText,
    gpx: driverGpx,
  };

/** One driver's route, in that driver's language. */
export function writePhoneFile(
  printing: Printing,
  file: PhoneFile,
  route: Route | undefined,
  driversDays: DriversDay[],
): string {
  if (!route) throw new InputError(t('No vehicle has any stops.'));
  const obstacle = file === 'gpx' && obstacleTo('gpx', printing.scenario);
  if (obstacle) throw new InputError(obstacle);
  const days = driversDays.filter((driversDay) => driversDay.route === route);
  return forDriver(printing, route.vehicle, (own) => WRITERS[file](own, route, days));
}
