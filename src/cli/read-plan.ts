import { readFile, stat } from 'node:fs/promises';
import { assertSize } from '../formats/limits';
import { t } from '../messages';
import { InputError } from '../model/errors';
import { planSchema, type Plan } from '../model/plan';

/** What `solve --json` printed. */
export async function readPlan(file: string): Promise<Plan> {
  const result = planSchema.safeParse(parseJson(await bytesOf(file), file));
  if (result.success) return result.data;
  const field = result.error.issues[0].path.join('.') || 'routes';
  throw new InputError(
    t(
      '{file} is not a plan: its field “{field}” is missing or wrong. Give --from what “soonest solve --json” printed.',
      { file, field },
    ),
  );
}

async function bytesOf(file: string): Promise<Uint8Array> {
  try {
    assertSize((await stat(file)).size);
    return await readFile(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw new InputError(t('{file}: There is no such file.', { file }));
    throw code ? new InputError(t('{file} cannot be read ({code}).', { file, code })) : error;
  }
}

function parseJson(bytes: Uint8Array, file: string): unknown {
  // Windows PowerShell saves what a command prints as UTF-16.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding).decode(bytes));
  } catch {
    throw new InputError(
      t('{file} is not JSON. Give --from what “soonest solve --json” printed.', { file }),
    );
  }
}
