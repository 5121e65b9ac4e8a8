import { t } from '../../messages';
import { amountOf, UNNAMED, type Amount } from '../../model/amounts';
import type { Good, Item } from '../../model/scenario';
import { headerScore, isOwnName } from '../columns/header';
import { isKnownGood, parseLoadHeader } from '../columns/load-header';
import type { Mapping } from '../columns/mapping';
import type { Column, Table } from '../columns/table';
import type { Findings } from '../findings';
import { hasValue, textOf, type Row } from '../sheet';
import { loadUnitOf, type LoadUnit } from '../values/load-unit';
import { listed, quoted } from '../wording';
import { BadCell, type Tolerant } from './bad-cells';
import { splitUnit, type Numbers } from './numbers';

/** The share of order lines with a quantity above which one without is a gap. */
const MOST_LINES = 0.7;

/** A column of loads, with what its header or else its cells say of the good and the unit. */
interface Load {
  column: Column;
  good: string;
  unit?: LoadUnit;
  isExact?: boolean;
}

export interface LoadReader {
  goods: Good[];
  /** The column that says how much of its product an order line is for. */
  counted?: Column;
  read(
    row: Row,
    tolerant: Tolerant,
  ): { demand?: Amount; pickup?: Amount; line: Pick<Item, 'quantity' | 'unit'> };
}

function loadOf(column: Column): Load {
  const header = parseLoadHeader(column.header.text);
  const inCells = column.sample.map((cell) => loadUnitOf(splitUnit(String(cell))[1])).find(Boolean);
  return { column, ...header, unit: header.unit ?? inCells };
}

/** Of columns that look like loads, best first, those that count nothing twice, in the file's order. */
export function distinctLoads(columns: Column[]): Column[] {
  const loads = columns.map(loadOf);
  const own = columns.find(
    ({ header }) => isOwnName(header, 'demand') && !header.unit && header.core === header.words,
  );
  if (own && !loads.some(({ isExact }) => isExact)) return [own];
  const isTotal = ({ good, unit }: Load): boolean =>
    good === '' &&
    loads.some(
      (other) => other.good !== '' && other.unit?.measure === unit?.measure && !other.isExact,
    );
  const seen = new Set<string>();
  return loads
    .filter((load) => {
      const key = load.good || (load.unit?.measure ?? '');
      return !isTotal(load) && !seen.has(key) && seen.add(key);
    })
    .map(({ column }) => column)
    .sort((a, b) => a.index - b.index);
}

export function loadReader(
  { rows }: Table,
  mapping: Mapping,
  numbers: Numbers,
  findings: Findings,
): LoadReader {
  const [demands, pickups] = [mapping.demand, mapping.pickup].map((columns = []) =>
    columns.map(loadOf),
  );
  const known = findings.target.loadNames ?? [];
  const isBare = isBareNumber(demands, pickups, known) && !mapping.unit;
  const counted = demands.find(({ unit }) => !unit || unit.isPackage) ?? demands[0];
  const spelt = (name: string): string =>
    known.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name;

  /** The name that a load goes under, and how much of that one of its units is. */
  const keyOf = ({ column, good, unit }: Load): [string, number] => {
    if (isBare || (column.header.text === 'demand' && demands.some(({ isExact }) => isExact)))
      return [UNNAMED, 1];
    if (good) return [spelt(good), 1];
    if (unit) return [spelt(unit.measure), unit.size];
    // Empties come back in whatever the goods went out in.
    if (counted && column !== counted.column && pickups.some((load) => load.column === column))
      return keyOf(counted);
    return [known.length === 1 ? known[0] : spelt(column.name.toLowerCase()), 1];
  };
  const unitIn = (row: Row): string => textOf(mapping.unit && row.cells[mapping.unit.index]);
  const amountReader = (loads: Load[]): ((row: Row, tolerant: Tolerant) => Amount | undefined) => {
    const readers = loads.map((load) => ({
      load,
      key: keyOf(load),
      read: numbers.amounts(load.column, load.unit),
    }));
    return (row, tolerant) => {
      const entries = readers.flatMap(({ load, key, read }): [string, number][] => {
        const quantity = tolerant(() => read(row));
        const word = load.unit || load.good ? '' : unitIn(row);
        const [name, size] = word
          ? keyOf({
              ...load,
              unit: loadUnitOf(word),
              good: loadUnitOf(word) ? '' : word.toLowerCase(),
            })
          : key;
        return quantity === undefined ? [] : [[name, quantity * size]];
      });
      return entries.length > 0 ? amountOf(entries) : undefined;
    };
  };
  const [demandIn, pickupIn] = [demands, pickups].map(amountReader);
  const countIn = counted && numbers.amounts(counted.column, counted.unit);
  noteGuesses(demands, findings);
  // Where only some products come in crates, a blank is no gap.
  const isAlwaysCounted =
    counted &&
    rows.filter(({ cells }) => hasValue(cells[counted.column.index])).length >
      MOST_LINES * rows.length;
  const quantityIn = (row: Row): number | undefined => {
    const quantity = countIn?.(row);
    if (quantity !== undefined || !isAlwaysCounted) return quantity;
    throw new BadCell(counted.column, textOf(row.cells[counted.column.index]), ({ column }) =>
      t('{column} gives no number, so the load may be more than is planned.', { column }),
    );
  };
  return {
    goods: isBare ? [] : goodsOf([...demands, ...pickups], spelt),
    counted: counted?.column,
    read: (row, tolerant) => ({
      demand: demandIn(row, tolerant),
      pickup: pickupIn(row, tolerant),
      line: mapping.item
        ? {
            quantity: tolerant(() => quantityIn(row)),
            unit: unitIn(row) || counted?.unit?.name,
          }
        : {},
    }),
  };
}

/** One kind of load needs no name, unless the file or the scenario gives it one. */
function isBareNumber(demands: Load[], pickups: Load[], known: string[]): boolean {
  const loads = [...demands, ...pickups];
  const units = new Set(loads.flatMap(({ unit }) => unit ?? []));
  if (
    demands.length > 1 ||
    pickups.length > 1 ||
    units.size > 1 ||
    loads.some(({ isExact }) => isExact)
  )
    return false;
  if (known.length > 0) return known.includes(UNNAMED);
  return !loads.some(({ good, unit }) => good && (unit || isKnownGood(good)));
}

function goodsOf(loads: Load[], spelt: (name: string) => string): Good[] {
  const goods = loads.flatMap(({ good, unit }) =>
    good && unit
      ? [{ id: spelt(good), unit: unit.name, size: { [spelt(unit.measure)]: unit.size } }]
      : [],
  );
  return goods.filter(({ id }, i) => goods.findIndex((other) => other.id === id) === i);
}

/** A unit alone makes a column a load, which the planner should hear of. */
function noteGuesses(demands: Load[], findings: Findings): void {
  if (findings.choices.columns?.demand !== undefined) return;
  const guessed = demands.filter(
    ({ column: { header }, good, isExact }) =>
      !isExact &&
      headerScore(header, 'demand') === 0 &&
      (good !== '' || headerScore(header, 'weight') > 0),
  );
  if (guessed.length === 0) return;
  findings.notes.add(
    t(
      '{count, plural, one {{names} is read as a load to deliver.} other {{names} are read as loads to deliver.}}',
      {
        count: guessed.length,
        names: listed(guessed.map(({ column }) => quoted(column.name))),
      },
    ),
  );
}
