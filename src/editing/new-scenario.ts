import { t } from '../messages';
import { SCENARIO_VERSION, type Scenario, type ScenarioKind } from '../model/scenario';
import { FIRST_DEPOT_ID } from './places';

const HOUR = 60;

/**
 * An empty scenario with a plausible working day, all of it in sight and there to be changed. A
 * scenario file gets none of this: what it leaves out keeps its documented default.
 */
export function newScenario(kind: ScenarioKind): Scenario {
  const blank = {
    version: SCENARIO_VERSION,
    kind,
    startTime: '06:00',
    depots: [],
    stops: [],
    travel: { model: 'straight', detour: 1.3 },
  } satisfies Partial<Scenario>;
  const based = { depot: FIRST_DEPOT_ID, returns: true };
  if (kind === 'relief') {
    return {
      ...blank,
      name: t('New relief plan'),
      serviceMinutes: 30,
      interchangeable: true,
      vehicles: [
        { id: t('truck'), ...based, speedKmh: 40, hours: [0, 12 * HOUR], reloadMinutes: 60 },
      ],
    };
  }
  return {
    ...blank,
    name: kind === 'perishable' ? t('New delivery plan') : t('New plan'),
    serviceMinutes: 10,
    vehicles: [{ id: t('van'), ...based, speedKmh: 35, hours: [0, 9 * HOUR], reloadMinutes: 20 }],
  };
}
