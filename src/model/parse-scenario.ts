import { t } from '../messages';
import { InputError, type Fault } from './errors';
import { faultAt, valueAt, type Path } from './fault-at';
import { describeIssue, innermost, type Issue } from './issues';
import { MAX_DEPOTS, MAX_STOPS } from './limits';
import { SCENARIO_VERSION, scenarioSchema, type Scenario } from './scenario';

/** Checks each field of untrusted JSON and fills in defaults. Throws an `InputError`. */
export function parseScenario(json: unknown): Scenario {
  refuseEarly(json);
  const result = scenarioSchema.safeParse(json);
  if (result.success) return result.data;
  throw new InputError(result.error.issues.map((issue) => faultOf(json, issue)));
}

/** Warns once for each field that parsing dropped, since a misspelt one would change the plan. */
export function unknownFields(json: unknown, scenario: Scenario): string[] {
  const warnings = new Map<string, string>();
  const visit = (given: unknown, kept: unknown, path: Path): void => {
    if (!isContainer(given) || !isContainer(kept)) return;
    for (const [key, value] of Object.entries(given)) {
      const here = [...path, Array.isArray(given) ? Number(key) : key];
      if (Object.hasOwn(kept, key)) {
        if (isContainer(value)) visit(value, kept[key], here);
      } else if (!warnings.has(key)) {
        warnings.set(
          key,
          faultAt(json, here, (field) =>
            t('{field} is not a known field and was ignored.', { field }),
          ).message,
        );
      }
    }
  };
  visit(json, scenario, []);
  return [...warnings.values()];
}

function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function refuseEarly(json: unknown): void {
  const version = valueAt(json, ['version']);
  if (typeof version === 'number' && version > SCENARIO_VERSION) {
    throw new InputError(
      t(
        'This scenario has format version {version}, from a newer Soonest. Update Soonest to open it.',
        { version },
      ),
    );
  }
  for (const [list, limit] of Object.entries({ stops: MAX_STOPS, depots: MAX_DEPOTS })) {
    const rows = valueAt(json, [list]);
    if (!Array.isArray(rows) || rows.length <= limit) continue;
    const message = t(
      '{list, select, stops {There are {count, number} stops, and the limit is {limit, number}.} other {There are {count, number} depots, and the limit is {limit, number}.}} Split the list at row {row, number}.',
      { list, count: rows.length, limit, row: limit + 1 },
    );
    throw new InputError([{ message, path: [list, limit] }]);
  }
}

function faultOf(json: unknown, found: Issue): Fault {
  const issue = innermost(found);
  const path = issue.path as Path;
  return faultAt(json, path, (field) => describeIssue(issue, field, valueAt(json, path)));
}
