import { setLanguage, type Audience } from '../messages';
import { packError } from '../model/errors';
import type { FromWorker, ToWorker } from './messages';
import type { AnyTask, Shared, TaskContext } from './task';

/** The worker's end of the pool. Returns the listener for the pool's messages. */
export function serveTasks(
  findTask: (name: string) => Promise<AnyTask | undefined>,
  post: (message: FromWorker) => void,
): (message: ToWorker) => void {
  const shared = new Map<number, unknown>();
  let stopping = false;
  const context: TaskContext<unknown> = {
    read: <Value>({ sharedKey }: Shared<Value>) => shared.get(sharedKey) as Value,
    report: (progress) => post({ type: 'progress', progress }),
    shouldStop: () => new Promise((resolve) => setImmediate(() => resolve(stopping))),
  };

  async function run(name: string, input: unknown, audience: Audience): Promise<void> {
    stopping = false;
    try {
      await setLanguage(audience.language, audience.locale);
      const task = await findTask(name);
      if (!task) throw new Error(`The worker has no task named ${name}.`);
      post({ type: 'done', output: await task.run(input as never, context) });
    } catch (error) {
      post({ type: 'failed', error: packError(error) });
    }
  }

  return (message) => {
    if (message.type === 'share') shared.set(message.key, message.value);
    else if (message.type === 'release') shared.delete(message.key);
    else if (message.type === 'stop') stopping = true;
    else void run(message.task, message.input, message.audience);
  };
}
