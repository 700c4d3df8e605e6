import * as vscode from 'vscode';
import { asPlainText } from './messages';

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 200;

/**
 * Does the work, and if it takes long shows progress with a Cancel button that aborts its signal. The work may
 * `report` how far it is as often as it likes.
 */
export async function withProgress<Result>(
  title: string,
  work: (signal: AbortSignal, report: (message: string) => void) => Promise<Result>,
) {
  const controller = new AbortController();
  let message: string | undefined;
  const result = work(controller.signal, (said) => (message = said));
  const timer = setTimeout(() => {
    const options = {
      location: vscode.ProgressLocation.Notification,
      title: asPlainText(message === undefined ? `${title}…` : title),
      cancellable: true,
    };
    void vscode.window.withProgress(options, async (progress, token) => {
      token.onCancellationRequested(() => controller.abort());
      const redrawing = setInterval(() => {
        if (message !== undefined) progress.report({ message: asPlainText(message) });
      }, REDRAW_MILLISECONDS);
      await Promise.allSettled([result]);
      clearInterval(redrawing);
    });
  }, QUIET_MILLISECONDS);
  try {
    return await result;
  } finally {
    clearTimeout(timer);
  }
}
