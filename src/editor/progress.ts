import * as vscode from 'vscode';
import { asPlainText } from './messages';

const QUIET_MILLISECONDS = 500;

/** Does the work, and if it takes long shows progress with a Cancel button that aborts its signal. */
export async function withProgress<Result>(title: string, work: (signal: AbortSignal) => Promise<Result>) {
  const controller = new AbortController();
  const result = work(controller.signal);
  const timer = setTimeout(() => {
    const options = {
      location: vscode.ProgressLocation.Notification,
      title: asPlainText(`${title}…`),
      cancellable: true,
    };
    void vscode.window.withProgress(options, (_progress, token) => {
      token.onCancellationRequested(() => controller.abort());
      return Promise.allSettled([result]);
    });
  }, QUIET_MILLISECONDS);
  try {
    return await result;
  } finally {
    clearTimeout(timer);
  }
}
