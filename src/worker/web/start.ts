import type { ExtensionFiles, Reply, StartThread } from '../thread';

export function threadStarter(files: ExtensionFiles): StartThread {
  let script: string | undefined;
  return async (onReply) => {
    // The web host refuses a worker from a remote extension's own URI, but takes a blob of the same bytes.
    // The extension's file starts the worker's side when it is not loaded as a module.
    script ??= URL.createObjectURL(
      new Blob([new Uint8Array(await files.read('dist/web/extension.js'))], { type: 'text/javascript' }),
    );
    const worker = new Worker(script);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => onReply(data);
    worker.onerror = ({ message }) => onReply({ kind: 'fault', message });
    return { post: (job) => worker.postMessage(job), end: () => worker.terminate() };
  };
}
