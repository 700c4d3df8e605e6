import { Worker } from 'node:worker_threads';
import type { ExtensionFiles, StartThread } from '../thread';

export function threadStarter(files: ExtensionFiles): StartThread {
  return (onReply) => {
    const worker = new Worker(files.pathOf('dist/node/worker.js'));
    worker.on('message', onReply);
    worker.on('error', (error) => onReply({ kind: 'fault', message: error.message }));
    worker.on('exit', (code) => onReply({ kind: 'fault', message: `it ended with code ${code}` }));
    return Promise.resolve({ post: (job) => worker.postMessage(job), end: () => void worker.terminate() });
  };
}
