import type * as z from 'zod';
import { anyOf, t } from '../messages';
import type { Path } from './fault-at';
import { MAX_QUANTITY } from './limits';

export type Issue = z.core.$ZodIssue;

/** What a refinement of a schema puts in its `params`, to be put into words here. */
export type Demand =
  { demand: 'between'; least: number; most: number } | { demand: 'in-time-order' | 'rising' };

const MAX_SHOWN_LENGTH = 60;

/** Of the forms that a field may take, the issue with the one that its value came nearest to. */
export function innermost(issue: Issue): Issue {
  if (issue.code !== 'invalid_union') return issue;
  const inner = issue.errors
    .map(([first]) => first)
    .find(({ code, path }) => code !== 'invalid_type' || path.length > 0);
  return inner ? innermost({ ...inner, path: [...issue.path, ...inner.path] as Path }) : issue;
}

/** A whole sentence on what is wrong with a field's value. */
export function describeIssue(issue: Issue, field: string, value: unknown): string {
  if (value === undefined) return t('{field} is missing.', { field });
  const names = { field, given: JSON.stringify(value).slice(0, MAX_SHOWN_LENGTH) };
  switch (issue.code) {
    case 'invalid_type':
      return wrongType([issue.expected], names);
    case 'invalid_union':
      if ('options' in issue && issue.options) return noneOf(issue.options, names);
      return wrongType(
        issue.errors.flatMap(([first]) => (first.code === 'invalid_type' ? [first.expected] : [])),
        names,
      );
    case 'invalid_value':
      return noneOf(issue.values, names);
    case 'too_small':
      return tooSmall(issue, names);
    case 'too_big':
      if (issue.origin === 'array')
        return t('{field} must have at most {most, plural, one {# entry} other {# entries}}.', {
          field,
          most: Number(issue.maximum),
        });
      if (issue.origin === 'string' || issue.maximum >= MAX_QUANTITY)
        return t('{field} is too large.', { field });
      return t('{field} must be at most {most}, but is {given}.', {
        ...names,
        most: Number(issue.maximum),
      });
    case 'invalid_format':
      if (issue.format === 'date')
        return t('{field} must be a date such as 2026-03-22, but is {given}.', names);
      if (issue.format === 'clock')
        return t('{field} must be a time such as 08:00, but is {given}.', names);
      if (issue.format === 'currency')
        return t('{field} must be a code such as EUR, but is {given}.', names);
      break;
    case 'custom':
      if (issue.params?.demand) return unmet(issue.params as Demand, names);
  }
  return t('{field} cannot be {given}.', names);
}

interface Names extends Record<string, string> {
  field: string;
  given: string;
}

function wrongType(expected: string[], names: Names): string {
  const kinds = [
    ...new Set(expected.map((type) => ({ tuple: 'array', record: 'object' })[type] ?? type)),
  ];
  return t(
    '{kinds, select, number {{field} must be a number, but is {given}.} int {{field} must be a whole number, but is {given}.} string {{field} must be text, but is {given}.} string_number {{field} must be text, but is {given}.} boolean {{field} must be true or false, but is {given}.} array {{field} must be a list, but is {given}.} object {{field} must be a JSON object, but is {given}.} number_object {{field} must be a number, or an object of numbers by name, but is {given}.} other {{field} cannot be {given}.}}',
    { ...names, kinds: kinds.join('_') },
  );
}

function noneOf(values: readonly unknown[], names: Names): string {
  return t('{field} must be {choices}, but is {given}.', {
    ...names,
    choices: anyOf(values.map(String)),
  });
}

function tooSmall({ origin, minimum, inclusive }: z.core.$ZodIssueTooSmall, names: Names): string {
  const values = { ...names, least: Number(minimum) };
  if (origin === 'string') return t('{field} must not be empty.', names);
  if (origin === 'array')
    return t(
      '{field} must have at least {least, plural, one {# entry} other {# entries}}.',
      values,
    );
  if (values.least <= -MAX_QUANTITY) return t('{field} is too large.', names);
  return inclusive
    ? t('{field} must be {least} or more, but is {given}.', values)
    : t('{field} must be more than {least}, but is {given}.', values);
}

function unmet(demand: Demand, names: Names): string {
  if (demand.demand === 'between')
    return t('{field} must be between {least} and {most}, but is {given}.', {
      ...names,
      ...demand,
    });
  return demand.demand === 'rising'
    ? t('{field} must never fall.', names)
    : t('{field} must be in order of time.', names);
}
