import { t } from '../../messages';
import type { Stop } from '../../model/scenario';
import type { RowProblem } from '../findings';

/** The id is '' until one is given, and the weight is absent while it is blank. */
export type DraftPlace = Omit<Stop, 'weight'> & { weight?: number };

/** A row on its way to becoming a stop or a depot. */
export interface PlaceEntry {
  row: number;
  isDepot: boolean;
  place: DraftPlace;
  orderWeight?: number;
  /** What was wrong with cells that it came in without. */
  oddCells: Pick<RowProblem, 'row' | 'cause'>[];
}

export function labelOfEntry({ row, place }: PlaceEntry): string {
  return place.name
    ? t('row {row, number} ({name})', { row, name: place.name.slice(0, 40) })
    : t('row {row, number}', { row });
}

/** A problem with a row that still comes in. */
export function problemOf({ row, place }: PlaceEntry, cause: string): RowProblem {
  return { row, label: place.name ?? place.id, cause, id: place.id };
}

export function withoutBlanks<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as Fields;
}
