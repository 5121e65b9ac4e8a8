import { t } from '../messages';

/** One thing wrong with the planner's input. `message` is complete without the other fields. */
export interface Fault {
  message: string;
  /** Where in the scenario, such as `['stops', 3, 'weight']`, so a screen can point at it. */
  path?: (string | number)[];
}

const FAULTS_LISTED = 10;

/** Input that the planner can fix. Any other error is a fault of the program or the machine. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly faults: Fault[];

  constructor(problem: string | Fault[]) {
    const faults = typeof problem === 'string' ? [{ message: problem }] : problem;
    const lines = faults.slice(0, FAULTS_LISTED).map((fault) => fault.message);
    if (faults.length > lines.length)
      lines.push(t('… and {count, number} more.', { count: faults.length - lines.length }));
    super(lines.join('\n'));
    this.faults = faults;
  }
}

/** Work that ended early because the planner asked it to. */
export class Stopped extends Error {
  override readonly name = 'Stopped';

  constructor() {
    super(t('Stopped.'));
  }
}

/** An error in a form that survives a trip between processes. */
export interface PackedError {
  name: string;
  message: string;
  stack?: string;
  faults?: Fault[];
}

export function packError(error: unknown): PackedError {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) };
  const { name, message, stack } = error;
  // Not by its class, of which each bundle has its own.
  const { faults } = error as Partial<InputError>;
  return faults ? { name, message, faults } : { name, message, stack };
}

export function unpackError({ name, message, stack, faults }: PackedError): Error {
  if (faults) return new InputError(faults);
  if (name === 'Stopped') return new Stopped();
  return Object.assign(new Error(message), { name }, stack ? { stack } : {});
}
