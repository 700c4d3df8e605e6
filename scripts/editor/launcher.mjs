#!/usr/bin/env node
// Stands in for the desktop editor's executable, so that a suite can run where there is no display.
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { openPage } from './browser.mjs';
import { startServer } from './server.mjs';

const SILENCE_LIMIT_MINUTES = 10;
/** What the workbench logs on every run: its connection, and the native modules and accounts that it does without. */
const NOISE = /^(?:\[|Canceled|Creati|Ignoring|Resolv|Updating)|spdlog|watchdog|ripgrep|authentication provider/;
/** Its own errors, logged on undoing a line ending and on closing a new notebook. Neither affects the text. */
const HARMLESS = /^Unexpected reasons: applyEdits,eolChange|reading 'handle'/;

const { values, positionals } = parseArgs({ strict: false });
const { extensionDevelopmentPath, extensionTestsPath } = values;
const server = await startServer({ home: dirname(values['user-data-dir']), mode: 'hostSuite' });
const { page, close } = await openPage();

const silence = setTimeout(() => finish(1, 'The editor fell silent.'), SILENCE_LIMIT_MINUTES * 60_000);
page.on('crash', () => finish(1, 'The browser crashed.'));
await page.exposeFunction('codeAutomationExit', (code) => finish(code));
await page.exposeFunction('codeAutomationLog', (_level, parts) => {
  silence.refresh();
  const message = parts.join(' ');
  if (!NOISE.test(message) && !HARMLESS.test(message)) console.log(message);
});
await page.goto(server.addressOf(positionals[0], { extensionDevelopmentPath, extensionTestsPath }));

async function finish(code, reason) {
  if (reason) console.error(reason);
  await close();
  process.exit(code);
}
