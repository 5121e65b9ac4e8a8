import type { Fault } from './errors';

export type Path = (string | number)[];

const ROW_NAMES = new Map([
  ['stops', 'Stop'],
  ['depots', 'Depot'],
  ['vehicles', 'Vehicle'],
  ['orders', 'Order'],
  ['locks', 'Locked route'],
]);

export function valueAt(json: unknown, path: Path): unknown {
  return path.reduce((value, key) => (value as Record<string, unknown> | null)?.[key], json);
}

/** Words a fault by row and field: `Stop in row 3 (Ordino): weight must be 0 or more.` */
export function faultAt(scenario: unknown, path: Path, cause: string): Fault {
  const [list, row, ...field] = path;
  const rowName = ROW_NAMES.get(String(list));
  if (!rowName || typeof row !== 'number') {
    return { path, message: `${spell(path) || 'The scenario'} ${cause}.` };
  }
  const label = ['name', 'id', 'vehicle']
    .map((key) => valueAt(scenario, [list, row, key]))
    .find(Boolean);
  const place = `${rowName} in row ${row + 1}${label ? ` (${String(label).slice(0, 60)})` : ''}`;
  return { path, message: `${place}${field.length ? `: ${spell(field)}` : ''} ${cause}.` };
}

function spell(path: Path): string {
  return path
    .map((key, i) => (typeof key === 'number' ? `[${key}]` : i === 0 ? key : `.${key}`))
    .join('');
}
