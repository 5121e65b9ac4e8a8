import { t } from '../messages';
import type { Fault } from './errors';

export type Path = (string | number)[];

const LISTS_OF_ROWS = ['stops', 'depots', 'vehicles', 'orders', 'locks', 'goods'];
const MAX_LABEL_LENGTH = 60;

export function valueAt(json: unknown, path: Path): unknown {
  return path.reduce((value, key) => (value as Record<string, unknown> | null)?.[key], json);
}

/**
 * Places a fault by row and field: `Stop in row 3 (Ordino): weight must be 0 or more.` `cause` is
 * given the field's name as the file spells it, and returns a whole sentence.
 */
export function faultAt(scenario: unknown, path: Path, cause: (field: string) => string): Fault {
  const [list, index, ...field] = path;
  if (!LISTS_OF_ROWS.includes(String(list)) || typeof index !== 'number')
    return { path, message: cause(spell(path) || t('The scenario')) };
  const label = ['name', 'id', 'vehicle']
    .map((key) => valueAt(scenario, [list, index, key]))
    .find(Boolean);
  const row = `${index + 1}${label ? ` (${String(label).slice(0, MAX_LABEL_LENGTH)})` : ''}`;
  const place = t(
    '{list, select, stops {Stop} depots {Depot} vehicles {Vehicle} orders {Order} goods {Good} other {Locked route}} in row {row}',
    { list, row },
  );
  const message =
    field.length > 0 ? t('{place}: {fault}', { place, fault: cause(spell(field)) }) : cause(place);
  return { path, message };
}

export function spell(path: Path): string {
  return path
    .map((key, i) => (typeof key === 'number' ? `[${key}]` : i === 0 ? key : `.${key}`))
    .join('');
}
