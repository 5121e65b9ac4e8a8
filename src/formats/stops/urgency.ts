import { derivedWeight } from '../../editing/weights';
import { t } from '../../messages';
import type { Scenario, Stop } from '../../model/scenario';
import type { Mapping } from '../columns/mapping';
import type { Column, Table } from '../columns/table';
import { parseYesNo, shareOf } from '../columns/values-fit';
import { ALL_GOODS, type Findings } from '../findings';
import { textOf, type Row } from '../sheet';
import { currencyIn } from '../values/money';
import { temperatureOf, type Temperature } from '../values/terms';
import { quoted } from '../wording';
import { levelsOf, MOST_LEVELS } from './levels';
import type { CellReader, Tolerant } from './bad-cells';
import type { Numbers } from './numbers';
import { priorityReader } from './priorities';

type Urgency = Partial<Pick<Stop, 'weight' | 'quantity' | 'rate'>>;

export interface UrgencyReader {
  /** What the columns say of the scenario as a whole. */
  scenario: Partial<Pick<Scenario, 'kind' | 'currency' | 'realRates'>>;
  read(row: Row, tolerant: Tolerant): Urgency & { value?: number };
}

/** Percent of the value in an hour. A starting point, which the planner is shown. */
const USUAL_SPOILAGE: Record<Temperature, number> = { chilled: 1, frozen: 1, ambient: 0 };

/** A template's columns may all be there, and most of them blank. */
function hasValues(column: Column | undefined): column is Column {
  return column !== undefined && column.sample.length > 0;
}

export function urgencyReader(
  table: Table,
  mapping: Mapping,
  numbers: Numbers,
  findings: Findings,
): UrgencyReader {
  const [weights, people, values] = [mapping.weight, mapping.people, mapping.value].map((column) =>
    hasValues(column) ? numbers.amounts(column) : undefined,
  );
  const priorities = hasValues(mapping.priority)
    ? priorityReader(mapping.priority, table, numbers, findings)
    : undefined;
  const isByValue = values && !people && !priorities && (!weights || mapping.spoilage);
  const rates = isByValue
    ? spoilageReader(mapping.value!, table, mapping, numbers, findings)
    : undefined;
  const currency =
    mapping.value &&
    [mapping.value.name, ...mapping.value.sample]
      .map((text) => currencyIn(String(text)))
      .find(Boolean);
  return {
    scenario: {
      ...(people && { kind: 'relief' }),
      ...(isByValue && { kind: 'perishable' }),
      ...(rates && { realRates: true }),
      ...(currency && { currency }),
    },
    read(row, tolerant) {
      const [weight, count, value, severity, spoilage] = [
        weights,
        people,
        values,
        priorities,
        rates,
      ].map((read) => read && tolerant(() => read(row)));
      if (isByValue) {
        const basis = { quantity: value, rate: value === undefined ? undefined : spoilage };
        return { ...basis, value, weight: weight ?? derivedWeight('perishable', basis) };
      }
      if (!people) return { value, weight: weight ?? severity };
      const basis = { quantity: count, rate: severity };
      return { ...basis, value, weight: weight ?? derivedWeight('relief', basis) };
    },
  };
}

/** Under a header such as "Chilled", a yes says so. */
export function temperatureIn({ header }: Column, text: string): Temperature | undefined {
  const isYes = parseYesNo(text);
  return (
    temperatureOf(text) ??
    (isYes === null ? undefined : isYes ? temperatureOf(header.core) : 'ambient')
  );
}

/** The share of a row's value that spoils in an hour. Undefined while nothing says how fast any does. */
function spoilageReader(
  value: Column,
  table: Table,
  mapping: Mapping,
  numbers: Numbers,
  findings: Findings,
): CellReader<number> | undefined {
  if (mapping.spoilage) return rateReader(mapping.spoilage, numbers, findings);
  const { temperature, item } = mapping;
  const kinds = [temperature, item]
    .map((column) => column && levelsOf(column, table))
    .find((each) => each && each.levels.length > 0 && each.levels.length <= MOST_LEVELS);
  const usual = kinds?.levels.map((level) => {
    const kept = temperature && temperatureIn(temperature, level.name);
    return { ...level, value: kept && USUAL_SPOILAGE[kept] };
  });
  const column = quoted(value.name);
  const percents = findings.askLevels(
    'spoilage',
    usual?.some((level) => level.value !== undefined)
      ? t(
          'A stop is as urgent as the value that spoils while it waits. These are the percentages of {column} taken to be lost each hour.',
          { column },
        )
      : t(
          '{column} is money, and says nothing of urgency by itself. All stops count the same until you give the percentage that spoils each hour.',
          { column },
        ),
    usual ?? [{ name: ALL_GOODS, rows: table.rows.length }],
  );
  if ([...percents.values()].every((percent) => percent === undefined)) return undefined;
  return (row) => (percents.get(kinds?.nameIn(row) ?? ALL_GOODS) ?? 0) / 100;
}

function rateReader(column: Column, numbers: Numbers, findings: Findings): CellReader<number> {
  const read = numbers.amounts(column);
  const hoursInPeriod = /\b(day|daily|jour|dia)\b/.test(column.header.words) ? 24 : 1;
  if (!column.name.includes('%') && shareOf(column, (text) => text.includes('%')) < 1)
    findings.notes.add(
      t('The numbers in {column} are read as percentages.', { column: quoted(column.name) }),
    );
  return (row) => {
    const rate = read(row);
    // A cell with a percent sign has been divided already.
    const divisor = textOf(row.cells[column.index]).includes('%') ? 1 : 100;
    return rate === undefined ? undefined : rate / divisor / hoursInPeriod;
  };
}
