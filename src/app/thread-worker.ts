import { parentPort } from 'node:worker_threads';
import { serveTasks } from '../workers/serve-tasks';
import { TASKS } from './tasks';

const port = parentPort!;
const receive = serveTasks(TASKS, (message) => port.postMessage(message));
port.on('message', receive);
