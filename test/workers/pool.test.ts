import { expect, test } from 'vitest';
import { InputError, Stopped } from '../../src/model/errors';
import { narrow } from '../../src/workers/narrow';
import { WorkerPool } from '../../src/workers/pool';
import { serveTasks } from '../../src/workers/serve-tasks';
import { defineTask } from '../../src/workers/task';

const sum = defineTask('sum', ({ list }, context) => context.read(list).reduce((a, b) => a + b));
const refuse = defineTask('refuse', () => {
  throw new InputError([{ message: 'No.', path: ['stops', 1] }]);
});
const patient = defineTask('patient', async (_, context) => {
  context.report('started');
  while (!(await context.shouldStop()));
  return 'early answer';
});
const deaf = defineTask('deaf', () => new Promise(() => {}));

/** Workers on this thread. The first `doomed` of them die on being given a task. */
function testPool(size, doomed = 0) {
  const log = [];
  const pool = new WorkerPool(({ onMessage, onExit }) => {
    const dies = log.filter((entry) => entry === 'start').length < doomed;
    const receive = serveTasks(
      async (name) => [sum, refuse, patient, deaf].find((task) => task.name === name),
      (message) => {
        log.push(message.type);
        onMessage(structuredClone(message));
      },
    );
    log.push('start');
    return {
      post(message) {
        log.push(message.type);
        setImmediate(() =>
          dies && message.type === 'run' ? onExit() : receive(structuredClone(message)),
        );
      },
      kill: () => log.push('kill'),
    };
  }, size);
  return { pool, log, count: (type) => log.filter((entry) => entry === type).length };
}

test('a shared value is sent to each worker once', async () => {
  const { pool, count } = testPool(2);
  const list = pool.share([1, 2, 3]);
  expect(await Promise.all(Array.from({ length: 5 }, () => pool.run(sum, { list })))).toEqual([
    6, 6, 6, 6, 6,
  ]);
  pool.release(list);
  expect(['start', 'share', 'release'].map(count)).toEqual([2, 2, 2]);
});

test('a worker that dies is replaced, and its task is run again', async () => {
  const { pool, count } = testPool(1, 2);
  expect(await pool.run(sum, { list: pool.share([4, 5]) })).toBe(9);
  expect(count('start')).toBe(3);
});

test('a task that kills every worker is given up', async () => {
  const { pool } = testPool(1, Infinity);
  await expect(pool.run(sum, { list: pool.share([1]) })).rejects.toThrow('A worker ended 3 times');
});

test('bad input keeps its kind and its place', async () => {
  const error = await testPool(1)
    .pool.run(refuse, null)
    .catch((caught) => caught);
  expect(error).toBeInstanceOf(InputError);
  expect(error.faults[0].path).toEqual(['stops', 1]);
});

test('a stopped task answers early, and those in the queue never start', async () => {
  const { pool, count } = testPool(1);
  const stop = new AbortController();
  const running = pool.run(patient, null, { signal: stop.signal, onProgress: () => stop.abort() });
  await expect(pool.run(patient, null, { signal: stop.signal })).rejects.toBeInstanceOf(Stopped);
  expect(await running).toBe('early answer');
  expect(count('run')).toBe(1);
});

test('a task that ignores a stop loses its worker, and the pool goes on', async () => {
  const { pool, count } = testPool(1);
  const stop = new AbortController();
  const running = pool.run(deaf, null, { signal: stop.signal });
  stop.abort();
  await expect(running).rejects.toBeInstanceOf(Stopped);
  expect(count('kill')).toBe(1);
  expect(await pool.run(sum, { list: pool.share([2, 2]) })).toBe(4);
});

test('a narrowed pool runs no more tasks at once than its size', async () => {
  const { pool, log } = testPool(4);
  const list = pool.share([1]);
  const one = narrow(pool, 1);
  await Promise.all([one.run(sum, { list }), one.run(sum, { list })]);
  expect(log).toEqual(['start', 'share', 'run', 'done', 'run', 'done']);
});
