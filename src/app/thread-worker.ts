import { parentPort } from 'node:worker_threads';
import { serveTasks } from '../workers/serve-tasks';
import { findTask } from './tasks';

const port = parentPort!;
const receive = serveTasks(findTask, (message) => port.postMessage(message));
port.on('message', receive);
