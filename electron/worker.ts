import { findTask } from '../src/app/tasks';
import { serveTasks } from '../src/workers/serve-tasks';

const receive = serveTasks(findTask, (message) => process.parentPort.postMessage(message));
process.parentPort.on('message', ({ data }) => receive(data));

// A utility process would only warn and go on, and its job would never be answered.
process.on('unhandledRejection', (error) => {
  console.error(error);
  process.exit(1);
});
