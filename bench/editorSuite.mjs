// Runs in a real VS Code's extension host, beside the built extension.
import * as vscode from 'vscode';
import { asMilliseconds, printTable } from './table.mjs';
import { MB, seededText } from './texts.mjs';

const { commands, window, workspace } = vscode;

const SIZE = 6 * MB;
const ROUNDS = 5;

const command = (id, argument) => () => commands.executeCommand(id, argument);
const roundTrip = command('noop');
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function run() {
  const text = seededText('prose', SIZE);
  await startUp(text);
  await atACaret();
  await edits(text);
}

async function startUp(text) {
  await inEditor(text, selectAll, async () => {
    const extension = vscode.extensions.getExtension('textwright.textwright');
    const rows = { Activation: await longestPause(() => extension.activate()) };
    for (const name of ['The menu on 6 MB, as the first command of a window', 'The menu again']) {
      await untilIdle();
      const start = performance.now();
      const outcome = commands.executeCommand('textwright.pick');
      // The rows are made and sent before the host takes its next turn.
      await new Promise(setImmediate);
      rows[name] = performance.now() - start;
      await untilIdle();
      await commands.executeCommand('workbench.action.closeQuickOpen');
      await outcome;
    }
    printTable(
      'Starting',
      Object.entries(rows).map(([Job, time]) => ({ Job, Time: asMilliseconds(time) })),
    );
  });
}

async function atACaret() {
  const statement = 'def read(rowCount):\n    return "row %d" % (rowCount - 1)  # the last\n\n';
  const source = statement.repeat((5 * MB) / statement.length);
  const jobs = {
    'A bare `TextEditor.edit`': (editor) => editor.edit((edit) => edit.insert(editor.selection.active, '_')),
    'Snake case': command('textwright.snakeCase'),
  };
  const rows = [];
  const measureAll = async (editor) => {
    let line = Math.floor(editor.document.lineCount / 6) * 3;
    for (const [Job, act] of Object.entries(jobs)) {
      const times = [];
      for (let round = 0; round < ROUNDS; round++, line += 3) {
        editor.selection = new vscode.Selection(line, 12, line, 12);
        await untilIdle();
        const { version } = editor.document;
        const start = performance.now();
        await act(editor);
        times.push(performance.now() - start);
        if (editor.document.version !== version + 1) throw new Error(`${Job} did not make exactly one edit.`);
      }
      rows.push({ Job, First: asMilliseconds(times[0]), Median: asMilliseconds(median(times)) });
    }
  };
  await inEditor(source, () => undefined, measureAll, 'py');
  printTable('At a caret in 5 MB of Python', rows);
}

async function edits(text) {
  const upper = text.toUpperCase();
  const jobs = [
    [
      'A bare `TextEditor.edit` of the ready result',
      text,
      selectAll,
      (editor) => editor.edit((edit) => edit.replace(editor.selection, upper)),
    ],
    ['Textwright upper case', text, selectAll, command('textwright.upperCase')],
    ['Built-in upper case', text, selectAll, command('editor.action.transformToUppercase')],
    ['Textwright snake case', text, selectAll, command('textwright.snakeCase')],
    ['Built-in snake case', text, selectAll, command('editor.action.transformToSnakecase')],
    ['Textwright sort', text, selectAll, command('textwright.sortLines')],
    ['Built-in sort', text, selectAll, command('editor.action.sortLinesAscending')],
    ['Textwright trim, 100 scattered lines', withStraySpaces(text, 100), selectAll, command('textwright.trimLines')],
    ['Textwright trim, 5,000 scattered lines', withStraySpaces(text, 5000), selectAll, command('textwright.trimLines')],
    ['Textwright sequence, 10,000 carets', text, placeCarets, command('textwright.sequence')],
  ];

  const results = jobs.map(() => ({ times: [], pauses: [] }));
  for (let round = 0; round < ROUNDS; round++) {
    console.log(`Round ${round + 1} of ${ROUNDS}…`);
    for (const [index, [name, content, select, act]] of jobs.entries()) {
      await inEditor(content, select, async (editor) => {
        const { version } = editor.document;
        const start = performance.now();
        results[index].pauses.push(await longestPause(() => act(editor).then(roundTrip)));
        results[index].times.push(performance.now() - start);
        if (editor.document.version !== version + 1) throw new Error(`${name} did not make exactly one edit.`);
      });
    }
  }
  printTable(
    `Edits on ${SIZE / MB} MB of prose, the median of ${ROUNDS} rounds`,
    results.map(({ times, pauses }, index) => ({
      Job: jobs[index][0],
      Time: asMilliseconds(median(times)),
      'Of the bare edit': `${(median(times) / median(results[0].times)).toFixed(2)}x`,
      'Longest pause of the host': asMilliseconds(median(pauses)),
    })),
  );
}

async function inEditor(content, select, work, extension = 'txt') {
  const uri = vscode.Uri.joinPath(workspace.workspaceFolders[0].uri, `${Date.now()}.${extension}`);
  await workspace.fs.writeFile(uri, Buffer.from(content));
  const editor = await window.showTextDocument(uri);
  select(editor);
  await untilIdle();
  await work(editor);
  await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  await workspace.fs.delete(uri);
}

/** A window goes on working for a while after a large file opens, which would be charged to the job. */
export async function untilIdle() {
  for (let quiet = 0; quiet < 8;) {
    const start = performance.now();
    await new Promise((resolve) => setTimeout(resolve, 100)).then(roundTrip);
    quiet = performance.now() - start < 150 ? quiet + 1 : 0;
  }
}

/** The longest that the extension host could not answer during the work, by its own code or by VS Code's. */
async function longestPause(work) {
  let [longest, last] = [0, performance.now()];
  const tick = () => ([longest, last] = [Math.max(longest, performance.now() - last), performance.now()]);
  const timer = setInterval(tick, 1);
  await work();
  tick();
  clearInterval(timer);
  return longest;
}

function selectAll(editor) {
  editor.selection = new vscode.Selection(new vscode.Position(0, 0), editor.document.positionAt(Infinity));
}

function placeCarets(editor) {
  editor.selections = Array.from({ length: 10_000 }, (_, line) => new vscode.Selection(line, 0, line, 0));
}

function withStraySpaces(text, amount) {
  const lines = text.split('\n');
  for (let index = 0; index < amount; index++) lines[Math.floor((index * lines.length) / amount)] += '  ';
  return lines.join('\n');
}
