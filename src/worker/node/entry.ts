import { parentPort } from 'node:worker_threads';
import type { Job } from '../job';
import { replyTo, type Reply } from '../thread';

parentPort?.on('message', (job: Job) => parentPort?.postMessage(replyTo(job)));
parentPort?.postMessage({ kind: 'ready' } satisfies Reply);
