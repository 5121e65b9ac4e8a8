import type { Choices } from '../../src/formats/choices';
import {
  isListField,
  POSITION_FORMS,
  type Field,
  type SingleField,
} from '../../src/formats/columns/fields';
import type { TableLayout } from '../../src/formats/reading';

type Columns = NonNullable<Choices['columns']>;

/** Drops the earlier choices that a new one makes meaningless. */
export function revised(before: Choices, change: Choices): Choices {
  if ('sheet' in change) return change;
  const renamesColumns = 'headerRow' in change || 'encoding' in change || 'delimiter' in change;
  const next = {
    ...before,
    ...change,
    columns: renamesColumns ? {} : { ...before.columns, ...change.columns },
  };
  const changesIds =
    renamesColumns || ['id', 'name'].some((field) => field in (change.columns ?? {}));
  if (changesIds) next.depots = next.depots?.filter((depot) => typeof depot !== 'string');
  if ('mostUrgent' in change) delete next.priorities;
  return next;
}

/** The choices that give a column another field, or none, and leave the other columns as they are shown. */
export function assigned(
  { columns, mapping }: TableLayout,
  chosen: Columns,
  name: string,
  field: Field | undefined,
): Columns {
  const othersIn = (wanted: Field): string[] =>
    // Most details are so for want of anything better, and must stay free to be guessed.
    (wanted === 'details'
      ? [chosen.details ?? []].flat()
      : columns.filter((column) => column.field === wanted).map((column) => column.name)
    ).filter((other) => other !== name);
  const change: Columns = {};
  const old = columns.find((column) => column.name === name)?.field;
  const urgencies: Field[] = ['weight', 'people', 'priority'];
  if (urgencies.includes(old!) || urgencies.includes(field!))
    for (const each of urgencies) change[each] = mapping[each] ?? null;
  // A way of giving the position is chosen whole, and takes the place of the others.
  const form = POSITION_FORMS.find((each) => each.includes(field as SingleField));
  for (const each of form ? POSITION_FORMS.flat() : [])
    change[each] = (form!.includes(each) && mapping[each]) || null;
  if (old) change[old] = isListField(old) ? othersIn(old) : null;
  if (field) change[field] = isListField(field) ? [...othersIn(field), name] : name;
  // An urgency that is given outright leaves nothing for people and priority to work out.
  if (field === 'weight') Object.assign(change, { people: null, priority: null });
  if (field === 'people' || field === 'priority') change.weight = null;
  return change;
}
