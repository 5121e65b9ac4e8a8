import type { Field, ListField, SingleField } from './fields';
import type { Column } from './table';

/** The column, or the columns, that hold each field. */
export type Mapping = Partial<Record<SingleField, Column> & Record<ListField, Column[]>>;

/** The field of each column that has one. */
export function fieldsByColumn(mapping: Mapping): Map<Column, Field> {
  return new Map(
    Object.entries(mapping).flatMap(([field, columns]) =>
      [columns ?? []].flat().map((column): [Column, Field] => [column, field as Field]),
    ),
  );
}

/** The columns that give the position: one for both coordinates, or east and then north. */
export function positionColumns({ lat, lon, x, y, position }: Mapping): Column[] {
  if (position) return [position];
  return lon && lat ? [lon, lat] : x && y ? [x, y] : [];
}
