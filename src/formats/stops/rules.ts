import { t } from '../../messages';
import type { Stop } from '../../model/scenario';
import type { Mapping } from '../columns/mapping';
import type { Column } from '../columns/table';
import { parseYesNo } from '../columns/values-fit';
import { hasValue, type Row } from '../sheet';
import { parseCurve } from '../values/curve';
import { isUsualAccess, parseAccess, splitList } from '../values/terms';
import { withoutBlanks } from './entry';
import { BadCell, type Tolerant } from './bad-cells';
import type { Numbers } from './numbers';
import { temperatureIn } from './urgency';

type Rules = Pick<
  Stop,
  | 'serviceMinutes'
  | 'access'
  | 'needs'
  | 'splittable'
  | 'overnight'
  | 'skip'
  | 'curve'
  | 'order'
  | 'pin'
>;

/** Reads the rules of a stop that take one cell or two, and raise no question of their own. */
export function ruleReader(
  mapping: Mapping,
  numbers: Numbers,
): (row: Row, tolerant: Tolerant) => Rules {
  const [services, halfLives] = [mapping.serviceMinutes, mapping.halfLifeMinutes].map(
    (column) => column && numbers.minutes(column),
  );
  const pinPositions = mapping.pinPosition && numbers.amounts(mapping.pinPosition);

  return (row, tolerant) => {
    const read = <Value>(
      column: Column | undefined,
      parse: (text: string, column: Column) => Value,
    ): Value | undefined => {
      const cell = column && row.cells[column.index];
      return hasValue(cell) ? tolerant(() => parse(String(cell), column!)) : undefined;
    };
    const halfLife = tolerant(() => halfLives?.(row));
    const vehicle = read(mapping.pin, (text) => text);
    const position = read(mapping.pinPosition, (text, column) => {
      const number = pinPositions!(row)!;
      if (vehicle && Number.isInteger(number) && number >= 1) return number;
      throw new BadCell(column, text, (names) =>
        t(
          '{column} must be a whole number from 1 up, beside a pinned vehicle, but is {cell}.',
          names,
        ),
      );
    });
    const needs = [
      ...(read(mapping.temperature, coolingOf) ?? []),
      ...(read(mapping.needs, splitList) ?? []),
    ];
    return {
      serviceMinutes: tolerant(() => services?.(row)),
      access: read(mapping.access, accessOf),
      needs: needs.length > 0 ? [...new Set(needs)] : undefined,
      splittable: read(mapping.splittable, flagOf),
      overnight: read(mapping.overnight, flagOf),
      skip: read(mapping.skip, flagOf),
      curve:
        read(mapping.curve, (text, column) => curveOf(text, column, halfLife)) ??
        (halfLife === undefined
          ? undefined
          : read(mapping.halfLifeMinutes, (text, column) => decayOf(text, column, halfLife))),
      order: read(mapping.order, (text) => text),
      pin: vehicle === undefined ? undefined : withoutBlanks({ vehicle, position }),
    };
  };
}

function flagOf(text: string, column: Column): true | undefined {
  const flag = parseYesNo(text);
  if (flag !== null) return flag || undefined;
  throw new BadCell(column, text, (names) =>
    t('{column} must be yes or no, but is {cell}.', names),
  );
}

function accessOf(text: string, column: Column): Stop['access'] {
  const modes = parseAccess(text);
  if (modes) return isUsualAccess(modes) ? undefined : modes;
  throw new BadCell(column, text, (names) =>
    t(
      '{column} must be road, truck, van, 4x4, motorbike, foot, boat or helicopter, but is {cell}.',
      names,
    ),
  );
}

function coolingOf(text: string, column: Column): string[] {
  const temperature = temperatureIn(column, text);
  if (temperature) return temperature === 'ambient' ? [] : [temperature];
  throw new BadCell(column, text, (names) =>
    t('{column} must be chilled, frozen or ambient, but is {cell}.', names),
  );
}

function curveOf(text: string, column: Column, halfLife: number | undefined): Stop['curve'] {
  const curve = parseCurve(text, halfLife);
  if (curve) return curve;
  throw new BadCell(column, text, (names) =>
    t(
      '{column} must be like “linear”, “decay 90” or “piecewise 0:0; 60:0; 120:100”, but is {cell}.',
      names,
    ),
  );
}

function decayOf(text: string, column: Column, halfLifeMinutes: number): Stop['curve'] {
  if (halfLifeMinutes > 0) return { type: 'decay', halfLifeMinutes };
  throw new BadCell(column, text, (names) =>
    t('{column} must be more than 0, but is {cell}.', names),
  );
}
