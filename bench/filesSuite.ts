// Runs in a real VS Code's extension host, beside the built extension.
import { mkdir, writeFile } from 'node:fs/promises';
import * as vscode from 'vscode';
import type { Outcome } from '../src/editor/messages';
import { untilIdle } from './editorSuite.mjs';
import { asMilliseconds, printTable } from './table.mjs';
import { seededText } from './texts.mjs';

const { commands, workspace } = vscode;

const FILE_SIZE = 10_000;
const PER_FOLDER = 200;
const CHANGING = 100;
const AT_ONCE = 32;
const STEPS = [{ transform: 'replace', find: 'colour', with: 'color' }];

export async function run(): Promise<void> {
  await vscode.extensions.getExtension('textwright.textwright')?.activate();
  for (const amount of [2000, 20_000]) {
    const folder = vscode.Uri.joinPath(workspace.workspaceFolders[0].uri, String(amount));
    const files = await write(folder, amount);
    const bare = await measure(() => readAll(files));
    const review = await measure(() => runOn(folder, 'diff', 'delivered'));
    await untilIdle();
    await commands.executeCommand('refactorPreview.discard');
    const replace = await measure(() => runOn(folder, 'replace', 'changed'));
    const rows = [];
    const jobs = { 'Only reading them': bare, 'Up to the review': review, 'Changed and saved': replace };
    for (const [Job, { time, used, pause, busy }] of Object.entries(jobs)) {
      rows.push({
        Job,
        Time: asMilliseconds(time),
        'Of only reading': `${(time / bare.time).toFixed(2)}x`,
        'Processor time': asMilliseconds(used),
        'Longest pause of the host': asMilliseconds(pause),
        'Longest in processor time': asMilliseconds(busy),
      });
    }
    await commands.executeCommand('workbench.action.closeAllEditors');
    printTable(`Replace in ${amount} files of ${FILE_SIZE / 1000} kB, of which ${CHANGING} change`, rows);
  }
}

async function write(folder: vscode.Uri, amount: number): Promise<vscode.Uri[]> {
  const text = seededText('prose', FILE_SIZE).replaceAll('colour', 'tint');
  const files = [];
  for (let index = 0; index < amount; index++) {
    const below = vscode.Uri.joinPath(folder, String(Math.floor(index / PER_FOLDER)));
    if (index % PER_FOLDER === 0) await mkdir(below.fsPath, { recursive: true });
    const file = vscode.Uri.joinPath(below, `${index}.txt`);
    await writeFile(file.fsPath, index % (amount / CHANGING) === 0 ? `colour ${text}` : text);
    files.push(file);
  }
  return files;
}

async function readAll(files: readonly vscode.Uri[]): Promise<void> {
  for (let start = 0; start < files.length; start += AT_ONCE)
    await Promise.all(files.slice(start, start + AT_ONCE).map((file) => workspace.fs.readFile(file)));
}

async function runOn(files: vscode.Uri, output: string, expected: Outcome['status']): Promise<void> {
  const { status, message } = await commands.executeCommand<Outcome>('textwright.runOnFiles', {
    files,
    steps: STEPS,
    output,
  });
  if (status !== expected || !message.includes(`${CHANGING} files`)) throw new Error(message);
  await commands.executeCommand('noop');
}

/** On a busy machine the host also waits for a core, so each pause is measured in processor time too. */
async function measure(work: () => Promise<void>) {
  await untilIdle();
  const clocks = () => ({
    wall: performance.now(),
    used: Object.values(process.cpuUsage()).reduce((a, b) => a + b) / 1000,
  });
  const start = clocks();
  let [last, pause, busy] = [start, 0, 0];
  const tick = () => {
    const now = clocks();
    pause = Math.max(pause, now.wall - last.wall);
    busy = Math.max(busy, Math.min(now.wall - last.wall, now.used - last.used));
    last = now;
  };
  const timer = setInterval(tick, 1);
  await work();
  tick();
  clearInterval(timer);
  return { time: last.wall - start.wall, used: last.used - start.used, pause, busy };
}
