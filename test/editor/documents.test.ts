import { assert } from 'chai';
import { open, run } from './editor';

/** Runs a command in a file with this ending, and checks the text that it leaves. */
async function gives(ending: string, before: string, id: string, argument: unknown, after: string) {
  const { document } = await open(before, ending);
  const outcome = await run(id, argument);
  assert.notEqual(outcome.status, 'failed', outcome.message);
  assert.equal(document.getText(), after);
}

describe('knowing the document:', () => {
  it('restyles the names of a Python function', async () => {
    const after = 'def get_user_name(user_id):\n    return max_len - 1\n';
    await gives('py', '«def getUserName(userId):\n    return maxLen - 1»\n', 'snakeCase', {}, after);
  });

  it('sorts dependencies with their commas in place', async () => {
    const around = (members: string) => `{\n  "dependencies": {\n${members}\n  }\n}\n`;
    const [before, after] = ['    «"zod": "3",\n    "axios": "1"»', '    "axios": "1",\n    "zod": "3"'].map(around);
    await gives('json', before, 'sortLines', {}, after);
  });

  it('keeps the header of a CSV file on top', async () => {
    await gives('csv', '‸name,age\nZoe,3\nAl,20\n', 'sortLines', {}, 'name,age\nAl,20\nZoe,3\n');
  });

  it('aligns whole operators, and steps whole numbers', async () => {
    await gives('cs', '«a == b;\nlong += "=";»', 'alignColumns', { delimiter: '=' }, 'a    == b;\nlong += "=";');
    await gives('cs', 'var most = 10_‸000;', 'increment', {}, 'var most = 10_001;');
  });

  it('keeps the comments of JSON with their members', async () => {
    const before = '‸{"b": 1, // one\n"a": 2,}';
    await gives('jsonc', before, 'formatJson', {}, '{\n  "b": 1, // one\n  "a": 2\n}');
    await gives('jsonc', before, 'sortJsonKeys', { indent: 2 }, '{\n  "a": 2,\n  "b": 1 // one\n}');
  });

  it('reads Markdown tables and columns of spaces', async () => {
    const table = '‸| a | b |\n| - | - |\n| 1 | 2 |';
    await gives('md', table, 'changeDelimiter', { to: ',' }, 'a,b\n1,2');
    await gives('txt', '‸PID  USER\n1    root\n22   bob', 'keepFields', { range: 'user' }, 'USER\nroot\nbob');
  });

  it('reads a selection inside a string as plain text, however far down a file it is', async () => {
    const above = 'var a = b;\n'.repeat(40_000);
    await gives('cs', `${above}say("«user-id (old)»");`, 'camelCase', {}, `${above}say("userId (old)");`);
  });
});
