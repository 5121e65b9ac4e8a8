import type * as z from 'zod';
import { InputError } from '../model/errors';

/** Checks what a caller sent, and names each field at fault. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.map(({ path, message }) => ({
      message: `${path.join('.') || 'The request'}: ${message}`,
    })),
  );
}
