import { InputError } from '../../model/errors';
import { MAX_LINKS } from '../../model/limits';
import type { Link, TravelSpecOf } from '../../model/travel-spec';
import { KM_PER_MILE } from '../../model/units';
import type { Choices } from '../choices';
import { LINK_FIELD_NAMES } from '../columns/fields';
import { mapColumns, type Mapping } from '../columns/guess';
import type { Unit } from '../columns/header';
import { foldWords } from '../columns/phrases';
import type { Table } from '../columns/table';
import { isMoment, isNumber, parseYesNo, shareOf } from '../columns/values-fit';
import type { Findings } from '../findings';
import { textOf, type Row } from '../sheet';
import { badCell, BadRow, Numbers } from '../stops/numbers';
import { counted, quoted } from '../wording';
import { askTimeUnit } from './time-unit';

const KM_IN: Partial<Record<Unit, number>> = { metres: 0.001, miles: KM_PER_MILE };

/** Null unless the table lists links. From and to may also be the two ends of a stop's window. */
export function mapLinks(table: Table, choices: Choices): Mapping | null {
  const mapping = mapColumns(table, LINK_FIELD_NAMES, choices);
  if (LINK_FIELD_NAMES.some((field) => choices.columns?.[field])) return mapping;
  const { from, to, minutes, km } = mapping;
  if (!from || !to || !(minutes || km)) return null;
  const { lat, x, position } = mapColumns(table, ['lat', 'lon', 'x', 'y', 'position'], {});
  const hasOwnPosition = [lat, x, position].some(
    (column) => column && !column.header.core.includes(' '),
  );
  return hasOwnPosition || shareOf(from, (text) => isMoment(text) && !isNumber(text)) > 0.5
    ? null
    : mapping;
}

/** Null when a column has first to be chosen. */
export function readLinks(
  table: Table,
  mapping: Mapping,
  findings: Findings,
): TravelSpecOf<'links'> | null {
  if (table.isCut)
    throw new InputError(`There are more than ${counted(MAX_LINKS, 'link')}, which is the limit.`);
  const { from, to, minutes: time, km: length, oneWay: direction } = mapping;
  if (!from || !to || !time) {
    const [field, what] = !from
      ? (['from', 'start'] as const)
      : !to
        ? (['to', 'end'] as const)
        : (['minutes', 'travel time'] as const);
    findings.askColumn(
      field,
      `No column gives each link's ${what}.`,
      table.columns.map(({ name }) => name),
    );
    return null;
  }
  const numbers = new Numbers(table, findings, length ? [time, length] : [time]);
  const minutesOf = numbers.minutes(time, 'minutes', askTimeUnit(time.header.words, findings));
  const lengthOf = length && numbers.amounts(length, 'km');
  const scale = (length?.header.unit && KM_IN[length.header.unit]) ?? 1;

  const linkOf = (row: Row): Link => {
    // A line on a map is a fine link, though no place.
    if (row.fault && !table.hasGeometry) throw new BadRow(row.fault);
    const [start, end] = [from, to].map(({ index }) => textOf(row.cells[index]));
    const [minutes, km] = [minutesOf(row), lengthOf?.(row)];
    if (!start || !end || minutes === undefined)
      throw new BadRow(`${!start ? 'from' : !end ? 'to' : 'minutes'} is missing`);
    const oneWay = direction ? parseYesNo(row.cells[direction.index]) : false;
    if (oneWay === null)
      throw badCell(direction!, 'oneWay', row.cells[direction!.index]!, 'yes or no');
    return {
      from: start,
      to: end,
      minutes,
      ...(km !== undefined && { km: km * scale }),
      ...(oneWay && { oneWay }),
    };
  };
  const links = table.rows.flatMap((row) => {
    try {
      return [linkOf(row)].filter((link) => link.from !== link.to);
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      findings.problems.push({
        row: row.number,
        label: textOf(row.cells[from.index]),
        cause: error.cause,
      });
      return [];
    }
  });
  noteLookalikes(links, findings);
  return { model: 'links', links: direction ? links : keepDirections(links) };
}

/** One place spelt in two ways would quietly cut the network in two. */
function noteLookalikes(links: Link[], findings: Findings): void {
  const spellings = new Map<string, string>();
  for (const id of new Set(links.flatMap(({ from, to }) => [from, to]))) {
    const words = foldWords(id.toLowerCase());
    const other = /\p{L}/u.test(words) && spellings.get(words);
    if (other)
      findings.notes.add(
        `${quoted(other)} and ${quoted(id)} are taken as two places. If they are one, spell them alike.`,
      );
    else spellings.set(words, id);
  }
}

/** Where both directions are listed, each has its own time. Left two-way, the quicker would win. */
function keepDirections(links: Link[]): Link[] {
  const key = (from: string, to: string): string => `${from}\0${to}`;
  const listed = new Set(links.map(({ from, to }) => key(from, to)));
  return links.map((link) =>
    listed.has(key(link.to, link.from)) ? { ...link, oneWay: true } : link,
  );
}
