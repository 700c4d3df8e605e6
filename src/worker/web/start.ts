import type { ExtensionFiles, Reply, StartThread } from '../thread';

export function threadStarter(files: ExtensionFiles): StartThread {
  let script: string | undefined;
  return async (onReply) => {
    // The web host refuses a worker from a remote extension's own URI, but takes a blob of the same bytes.
    script ??= URL.createObjectURL(
      new Blob([new Uint8Array(await files.read('dist/web/worker.js'))], { type: 'text/javascript' }),
    );
    const worker = new Worker(script);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => onReply(data);
    worker.onerror = ({ message }) => onReply({ kind: 'fault', message });
    return { post: (job) => worker.postMessage(job), end: () => worker.terminate() };
  };
}
