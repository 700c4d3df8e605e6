import type { Job } from '../job';
import { replyTo, type Reply } from '../thread';

self.onmessage = ({ data }: MessageEvent<Job>) => self.postMessage(replyTo(data));
self.postMessage({ kind: 'ready' } satisfies Reply);
