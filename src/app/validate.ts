import type * as z from 'zod';
import { InputError } from '../model/errors';
import { spell, valueAt, type Path } from '../model/fault-at';
import { describeIssue, innermost } from '../model/issues';

/** Checks what a caller sent, and names each field at fault. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.map(innermost).map((issue) => {
      const path = issue.path as Path;
      return { message: describeIssue(issue, spell(path) || 'input', valueAt(input, path)) };
    }),
  );
}
