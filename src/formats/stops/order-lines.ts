import { t } from '../../messages';
import { headerScore, WEAK } from '../columns/header';
import type { Mapping } from '../columns/mapping';
import { foldWords, Phrases } from '../columns/phrases';
import type { Column, Table } from '../columns/table';
import {
  CANCELLED_WORDS,
  DELIVERY_DATE_WORDS,
  DESCRIPTION_WORDS,
  STATUS_WORDS,
} from '../columns/words';
import type { Findings } from '../findings';
import { textOf } from '../sheet';
import { parseMoment } from '../values/date';
import { listed, quoted } from '../wording';

const [DESCRIPTION, DELIVERY_DATE, STATUS, CANCELLED] = [
  DESCRIPTION_WORDS,
  DELIVERY_DATE_WORDS,
  STATUS_WORDS,
  CANCELLED_WORDS,
].map((list) => new Phrases(list));

/** A driver can use a product's description, where there is no name for it or only a code. */
export function describedItem({ item, notes, demand }: Mapping, free: Column[]): Mapping {
  if (!demand?.length || (item && headerScore(item.header, 'item') > WEAK)) return {};
  const described = [notes, ...free].find((column) => column && DESCRIPTION.is(column.header.core));
  return described ? { item: described, notes: notes === described ? undefined : notes } : {};
}

/** Marks the lines that are cancelled, and says if the rest are not one day's loads. */
export function checkOrderLines(
  table: Table,
  { details = [], demand, pickup }: Mapping,
  findings: Findings,
): Table {
  if (!demand?.length && !pickup?.length)
    findings.notes.add(
      t('No column says how much to deliver, so the vehicles’ loads are not counted.'),
    );
  const dated = details.find(({ header }) => DELIVERY_DATE.is(header.core));
  if (dated) noteSeveralDays(dated, findings);
  const status = details.find(({ header }) => STATUS.isIn(header.core));
  if (!status) return table;
  const rows = table.rows.map((row) => {
    const cell = textOf(row.cells[status.index]);
    if (!CANCELLED.is(foldWords(cell))) return row;
    return {
      ...row,
      fault: t('{column} is {cell}.', { column: quoted(status.name), cell: quoted(cell) }),
    };
  });
  return { ...table, rows };
}

function noteSeveralDays({ name, sample }: Column, findings: Findings): void {
  const dayOf = (text: string): number | undefined =>
    (parseMoment(text, 'dmy') ?? parseMoment(text, 'mdy'))?.day;
  const dates = new Map(sample.map(String).map((text) => [dayOf(text), quoted(text)]));
  dates.delete(undefined);
  if (dates.size < 2) return;
  findings.notes.add(
    t(
      '{column} has several days: {dates}. All lines are taken as one day’s orders, so first remove those that are for another day.',
      {
        column: quoted(name),
        dates: listed([...dates.values()]),
      },
    ),
  );
}
