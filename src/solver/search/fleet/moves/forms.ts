import { MAX_DAYS } from '../../../../model/limits';
import { EARLY_BREAK, NIGHT_AT_DEPOT, NIGHT_HERE, NONE } from '../../../../model/problem';
import { LOADS_AFTER, LOADS_BEFORE } from '../loads';
import { RELOAD } from '../proposal';
import { isNight, type FleetRoute } from '../route';

/** The pauses that go into a gap along with a stop. */
export interface PauseForm {
  before: number[];
  /** One step, or NONE. */
  after: number;
  /** 1 if the pause that follows the gap goes, else 0. */
  replaces: number;
  /** The flags of `loads.ts`. */
  loading: number;
  nights: number;
}

function formOf(before: number[], after = NONE, replaces = 0): PauseForm {
  const loads = (step: number): boolean => step === RELOAD || step === NIGHT_AT_DEPOT;
  return {
    before,
    after,
    replaces,
    loading: (before.some(loads) ? LOADS_BEFORE : 0) | (loads(after) ? LOADS_AFTER : 0),
    nights: [...before, after].filter(isNight).length,
  };
}

export const ALONE = formOf([]);
export const AFTER_RELOAD = formOf([RELOAD]);
export const BEFORE_RELOAD = formOf([], RELOAD);
/** As the last call of a day, which then ends in one of two ways. */
export const THEN_TO_DEPOT = formOf([], NIGHT_AT_DEPOT, 1);
export const THEN_SLEEP = formOf([], NIGHT_HERE, 1);
export const RELOAD_THEN_SLEEP = formOf([RELOAD], NIGHT_HERE, 1);

const afterNights = (night: number): PauseForm[] =>
  Array.from({ length: MAX_DAYS }, (_, count) =>
    formOf(Array.from({ length: count }, () => night)),
  );

/** By the number of nights. */
export const AFTER_NIGHTS_AT_DEPOT = afterNights(NIGHT_AT_DEPOT);
export const AFTER_NIGHTS_HERE = afterNights(NIGHT_HERE);

const PAUSES = [RELOAD, NIGHT_AT_DEPOT, NIGHT_HERE, EARLY_BREAK];

/** Up to two pauses before the stop and one after. Few of these can be estimated, and fewer pay. */
export const RARE_FORMS = [
  [],
  ...PAUSES.map((pause) => [pause]),
  ...PAUSES.flatMap((first) => PAUSES.map((second) => [first, second])),
]
  .filter(
    ([first, second]) => !(first === RELOAD && second !== undefined && second !== EARLY_BREAK),
  )
  .filter(
    ([first, second]) =>
      !(first === NIGHT_AT_DEPOT && (second === RELOAD || second === NIGHT_HERE)),
  )
  .filter(([first, second]) => !(first === EARLY_BREAK && isNight(second)))
  .flatMap((before) =>
    [NONE, ...PAUSES].flatMap((after) => [formOf(before, after), formOf(before, after, 1)]),
  );

/** Whether the vehicle can make the form's pauses at all. */
export function canMake(
  { before, after, nights }: PauseForm,
  { vehicle, context }: FleetRoute,
): boolean {
  const steps = [...before, after];
  return (
    nights < (vehicle.hours ? context.problem.days : 1) &&
    (vehicle.reload !== null || !steps.includes(RELOAD)) &&
    (vehicle.sleepsAtStops || !steps.includes(NIGHT_HERE)) &&
    (vehicle.breaks.length > 0 || !steps.includes(EARLY_BREAK))
  );
}
