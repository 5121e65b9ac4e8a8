import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { MAX_LINKS } from '../../model/limits';
import type { Link, TravelSpecOf } from '../../model/travel-spec';
import { KM_PER_MILE } from '../../model/units';
import type { Choices } from '../choices';
import { LINK_FIELD_NAMES } from '../columns/fields';
import { mapColumns } from '../columns/guess';
import type { Mapping } from '../columns/mapping';
import type { Unit } from '../columns/header';
import type { Table } from '../columns/table';
import { isMoment, isNumber, parseYesNo, shareOf } from '../columns/values-fit';
import type { Findings } from '../findings';
import { textOf, type Row } from '../sheet';
import { BadCell, BadRow } from '../stops/bad-cells';
import { Numbers } from '../stops/numbers';
import { quoted } from '../wording';
import { withOneSpelling } from './spellings';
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
    throw new InputError(
      t('There are more than {limit, number} links, which is the limit.', { limit: MAX_LINKS }),
    );
  const { from, to, minutes: time, km: length, oneWay: direction } = mapping;
  if (!from || !to || !time) {
    const field = !from ? 'from' : !to ? 'to' : 'minutes';
    findings.askColumn(
      field,
      t(
        '{field, select, from {No column gives the start of each link.} to {No column gives the end of each link.} other {No column gives the travel time of each link.}}',
        { field },
      ),
      table.columns.map(({ name }) => name),
    );
    return null;
  }
  const numbers = new Numbers(table, findings, length ? [time, length] : [time]);
  const minutesOf = numbers.minutes(time, askTimeUnit(time.header.words, findings));
  const lengthOf = length && numbers.amounts(length);
  const scale = (length?.header.unit && KM_IN[length.header.unit]) ?? 1;

  const linkOf = (row: Row): Link => {
    // A line on a map is a fine link, though no place.
    if (row.fault && !table.hasGeometry) throw new BadRow(row.fault);
    const [start, end] = [from, to].map(({ index }) => textOf(row.cells[index]));
    const [minutes, km] = [minutesOf(row), lengthOf?.(row)];
    if (!start || !end || minutes === undefined)
      throw new BadRow(
        t('{column} is missing.', { column: quoted((!start ? from : !end ? to : time).name) }),
      );
    const oneWay = direction ? parseYesNo(row.cells[direction.index]) : false;
    if (oneWay === null)
      throw new BadCell(direction!, row.cells[direction!.index]!, (names) =>
        t('{column} must be yes or no, but is {cell}.', names),
      );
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
  const joined = withOneSpelling(links, findings);
  return { model: 'links', links: direction ? joined : keepDirections(joined) };
}

/** Where both directions are listed, each has its own time. Left two-way, the quicker would win. */
function keepDirections(links: Link[]): Link[] {
  const key = (from: string, to: string): string => `${from}\0${to}`;
  const listed = new Set(links.map(({ from, to }) => key(from, to)));
  return links.map((link) =>
    listed.has(key(link.to, link.from)) ? { ...link, oneWay: true } : link,
  );
}
