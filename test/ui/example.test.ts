import assert from 'node:assert/strict';
import { MENU, MENU_KEY, UNDO, useWorkbench } from './workbench';

const NEXT = 'Alt+ArrowDown';
const NAMES = 'Ana Ruiz\nBo Lindqvist\nChen Wei\n';
const COSTS = 'rent 1200\nfood 85\n\ntax unknown\nfuel 40';
const RENT = 'rent: 1,200.00';
const pricesWith = (tax) => `${RENT}\nfood: 85.00\n\n${tax}\nfuel: 40.00`;

describe('Transform by Example', () => {
  const ui = useWorkbench();
  const box = () => ui.input.inputValue();
  const results = () => ui.captions('results');
  const marks = () => ui.captions('marks');
  const misfits = async () => (await marks()).filter((mark) => mark.endsWith('does not fit')).map(parseFloat);
  const start = (argument = {}) => void ui.call('execute', 'textwright.byExample', argument);
  const applies = async (text) => {
    await ui.press('Enter');
    await ui.sees(ui.text, text);
  };
  const lastExamples = async () => {
    await ui.call('execute', 'textwright.copyAsKeybinding');
    return JSON.parse(await ui.call('readClipboard')).args.steps.at(-1).examples;
  };

  it('holds the first line, shows the others following, and applies as one undo', async () => {
    await ui.open(`\n${NAMES}`);
    await ui.runFromPalette('Textwright: Transform by Example…');
    await ui.sees(ui.inputMessage, /^Edit line 2 into what it should become/);
    assert.equal(await box(), 'Ana Ruiz');
    await ui.page.keyboard.type('Ruiz, A.');
    await ui.sees(ui.title, /the whole document · 3 lines would change$/);
    await ui.sees(ui.inputMessage, /^Rule: .*word.*, then ", ", then the first letter of /);
    await ui.sees(results, ['2: Ruiz, A.', '3: Lindqvist, B.', '4: Wei, C.']);
    assert.equal(await ui.text(), `\n${NAMES}`);
    await applies('\nRuiz, A.\nLindqvist, B.\nWei, C.\n');
    await ui.sees(ui.hasEditorFocus, true);
    await ui.press(UNDO);
    await ui.sees(ui.text, `\n${NAMES}`);
  });

  it('takes all that was typed right before Enter, and can be repeated', async () => {
    await ui.open(NAMES);
    start();
    await ui.type('Ana Ruiz', 'ana.ruiz@example.com\n');
    await ui.sees(ui.text, 'ana.ruiz@example.com\nbo.lindqvist@example.com\nchen.wei@example.com\n');
    await ui.open('Dee Okafor');
    await ui.call('execute', 'textwright.repeat');
    assert.equal(await ui.text(), 'dee.okafor@example.com');
  });

  it('marks a line that does not fit, opens it by a key, and takes it away by Back', async () => {
    await ui.open(COSTS);
    start();
    await ui.type('rent 1200', RENT);
    await ui.sees(ui.title, /3 lines would change, 1 does not fit$/);
    await ui.sees(ui.inputMessage, /Alt\+Down opens line 4, which does not fit/);
    await ui.sees(misfits, [4]);
    await ui.press(NEXT);
    await ui.type('tax unknown', 'tax: ?');
    await ui.sees(ui.title, /4 lines would change \(2\/2\)$/);
    await ui.sees(misfits, []);

    await ui.pressButton('Back');
    await ui.sees(box, RENT);
    await ui.sees(misfits, [4]);
    await ui.pressButton('Add an Example');
    await ui.type('tax unknown', 'tax: -');
    await applies(pricesWith('tax: -'));
    await ui.sees(marks, []);
  });

  it('makes no example of a line that was only opened', async () => {
    await ui.open(COSTS);
    start();
    await ui.type('rent 1200', RENT);
    await ui.press(NEXT);
    await ui.sees(ui.inputMessage, /^Edit line 4 .* does not fit/);
    await applies(pricesWith('tax unknown'));
    await ui.sees(ui.notifications, /1 line did not fit/);
    assert.deepEqual(await lastExamples(), [['rent 1200', RENT]]);
  });

  it('opens a line in doubt with its result, to be corrected', async () => {
    await ui.open('Ana Ruiz\nBo Lindqvist\nMary Ann Lee');
    start();
    await ui.type('Ana Ruiz', 'Ruiz');
    await ui.sees(marks, ['3: in doubt']);
    await ui.press(NEXT);
    await ui.sees(ui.inputMessage, /^This is what line 3 would become/);
    assert.match(await box(), /^(Ann|Lee|Ann Lee)$/);
    await ui.type('Mary Ann Lee', 'Ann Lee');
    await applies('Ruiz\nLindqvist\nAnn Lee');
  });

  it('lists the lines when none is in question', async () => {
    await ui.open('a-1\nb-2\nc-3');
    start();
    await ui.type('a-1', '1=a');
    await ui.sees(ui.inputMessage, /So "b-2" becomes "2=b"\. Alt\+Down lists the lines/);
    await ui.press(NEXT);
    await ui.find(/^Choose a line/, 'c-3', 'c-3');
    await ui.sees(ui.activeDetail, '3=c');
    await ui.press('Enter');
    await ui.sees(box, '3=c');
  });

  it('names an example that is at odds, and stays open for it to be mended', async () => {
    await ui.open('a-1\nb-2\nc-3');
    start({ output: 'clipboard' });
    await ui.type('a-1', '1=a');
    await ui.pressButton('Choose a Line');
    await ui.choose(/^Choose a line/, 'b-2');
    await ui.type('b-2', 'other\n');
    await ui.sees(ui.inputMessage, /Example 2, "b-2" to "other", is at odds/);
    await ui.sees(ui.title, /→ clipboard · no rule fits/);
    await ui.sees(results, ['1: 1=a', '2: 2=b', '3: 3=c']);
    await ui.type('b-2', '2=b\n');
    await ui.sees(() => ui.call('readClipboard'), '1=a\n2=b\n3=c');
  });

  it('keeps a first line that is right as it is', async () => {
    await ui.open('2024-03-09\n25/12/2023\n14/07/1989');
    start();
    await ui.sees(box, '2024-03-09');
    await ui.press('Enter');
    await ui.sees(ui.inputMessage, /^Nothing would change yet/);
    await ui.press(NEXT);
    await ui.type('25/12/2023', '2023-12-25');
    await applies('2024-03-09\n2023-12-25\n1989-07-14');
  });

  it('names the transform that explains the example', async () => {
    await ui.open('Crème Brûlée Day!\nŁódź in 48 Hours');
    await ui.press(MENU_KEY);
    await ui.choose(MENU, 'Transform by Example…');
    await ui.type('Crème Brûlée Day!', 'creme-brulee-day');
    await ui.sees(ui.inputMessage, /^That is Slug\./);
    await ui.pressButton('Back');
    await ui.sees(ui.placeholder, MENU);
  });

  it("shows the user's text as text", async () => {
    const typed = '[Ana](command:noop) $(bug) <b>';
    await ui.open('Ana\nBo');
    start();
    await ui.type('Ana', typed);
    await ui.sees(ui.inputMessage, /"\]\(command:noop\) \$\(bug\) <b>"/);
    assert.equal(await ui.page.locator('.quick-input-message :is(a, b, .codicon)').count(), 0);
    await applies(`${typed}\n${typed.replace('Ana', 'Bo')}`);
  });

  it('takes backslashes as they are in a line that has some, and as escapes otherwise', async () => {
    await ui.open('C:\\new\\a.txt\nC:\\new\\b.txt');
    start();
    await ui.sees(box, 'C:\\new\\a.txt');
    await ui.type('C:\\new\\a.txt', 'D:\\temp\\a.txt');
    await applies('D:\\temp\\a.txt\nD:\\temp\\b.txt');

    await ui.open('\tab 1\r\n\tcd 2\r\n');
    start();
    await ui.sees(box, '\\tab 1');
    await ui.page.keyboard.type('1\\n\\tab');
    await ui.sees(ui.inputMessage, /\\n is a line break/);
    await ui.sees(results, ['1: ⇥1⏎⇥ab', '2: ⇥2⏎⇥cd']);
    await applies('\t1\r\n\tab\r\n\t2\r\n\tcd\r\n');
  });

  it('works on several selections', async () => {
    await ui.open('pay «1200» and «85»,\nor «nothing» at all');
    start();
    await ui.type('1200', '1,200.00');
    await ui.sees(ui.title, /3 selections · 2 lines would change, 1 does not fit$/);
    await ui.sees(misfits, [2]);
    await applies('pay 1,200.00 and 85.00,\nor nothing at all');
  });

  it("works on the clipboard's text", async () => {
    await ui.call('writeClipboard', COSTS);
    await ui.open('a\nb\nc\nd\n‸');
    start({ input: 'clipboard' });
    await ui.type('rent 1200', RENT);
    await ui.sees(ui.inputMessage, /opens "tax unknown", which does not fit/);
    assert.deepEqual(await marks(), []);
    await applies(`a\nb\nc\nd\n${pricesWith('tax unknown')}`);
  });

  it('works on the matches of `within`, which the gear leads to', async () => {
    await ui.open('no match\nsay "1200" or "85"\nor "none"');
    start();
    await ui.sees(box, 'no match');
    await ui.pressButton('All Options');
    await ui.choose(/^Choose an option/, 'Within');
    await ui.type('Within', '"(.*?)"\n');
    await ui.choose(/^Choose an option/, 'Done');
    await ui.type('1200', '1,200.00');
    await ui.sees(ui.title, /2 matches would change, 1 does not fit$/);
    await ui.sees(misfits, [3]);
    await applies('no match\nsay "1,200.00" or "85.00"\nor "none"');
  });

  it('goes on from the steps before it in a pipeline', async () => {
    await ui.open(COSTS);
    void ui.call('execute', 'textwright.buildPipeline');
    await ui.choose(/./, 'Upper Case');
    await ui.sees(ui.activeRow, 'Apply 1 Step');
    await ui.choose(/./, 'Transform by Example…');
    await ui.type('RENT 1200', RENT.toUpperCase());
    await ui.sees(misfits, [4]);
    await ui.press('Enter');
    await ui.sees(ui.activeRow, 'Apply 2 Steps');
    await applies(pricesWith('tax unknown').toUpperCase());
  });

  it('previews in the pane after a step that moves lines', async () => {
    await ui.open('b 2\na 1');
    void ui.call('execute', 'textwright.buildPipeline');
    await ui.choose(/./, 'Reverse Lines');
    await ui.sees(ui.activeRow, 'Apply 1 Step');
    await ui.choose(/./, 'Transform by Example…');
    await ui.type('a 1', 'a\\n1');
    await ui.sees(() => ui.call('visibleTexts'), /a\n1\nb\n2/);
    assert.deepEqual(await results(), []);
  });

  it('passes over a line too long to be an example, and refuses too long an answer', async () => {
    const long = `${'a'.repeat(600)} b`;
    await ui.open(`${long}\nAna Ruiz`);
    start();
    await ui.sees(box, 'Ana Ruiz');
    await ui.input.fill('x'.repeat(501));
    await ui.press('Enter');
    await ui.sees(ui.inputMessage, /longer than the limit of 500 characters/);
    await ui.type('Ana Ruiz', 'Ruiz Ana');
    await applies(`b ${'a'.repeat(600)}\nRuiz Ana`);
  });

  it("opens a step's examples again from its options, and takes no more than the limit", async () => {
    const lines = Array.from({ length: 21 }, (_, index) => `n${index}`);
    await ui.open(lines.join('\n'));
    const examples = lines.slice(0, 20).map((line) => [line, `<${line}>`]);
    await ui.configure({ 'textwright.defaults': { byExample: { examples } } });
    await ui.press(MENU_KEY);
    await ui.find(MENU, 'by example', 'Transform by Example…');
    await ui.pressButton('Options');
    await ui.choose(/^Choose an option/, 'Examples');
    await ui.sees(box, '<n19>');
    await ui.press(NEXT);
    await ui.sees(ui.inputMessage, /^20 examples are the limit/);
    await ui.pressButton('Back');
    await ui.sees(ui.title, /21 lines would change \(19\/19\)$/);
  });

  it('counts and marks, but shows no results, with the preview turned off', async () => {
    await ui.configure({ 'textwright.preview': false });
    await ui.open(COSTS);
    start();
    await ui.type('rent 1200', RENT);
    await ui.sees(misfits, [4]);
    await ui.sees(ui.title, /3 lines would change/);
    assert.deepEqual(await results(), []);
  });

  for (const [name, text, reason] of [
    ['one long line', 'a'.repeat(501), /every line here is longer/],
    ['a blank text', ' \n', /no text to make an example of/],
  ]) {
    it(`refuses ${name}`, async () => {
      await ui.open(text);
      assert.match((await ui.call('execute', 'textwright.byExample')).message, reason);
    });
  }

  it('counts the start of a long text, scrolls to a line in question, and changes it all', async () => {
    const lines = Array.from({ length: 30_000 }, (_, index) => (index === 900 ? '-' : `item ${1000 + index}`));
    await ui.open(lines.join('\n'));
    start();
    await ui.type('item 1000', 'item: 1,000.00');
    await ui.sees(ui.title, /at least [\d,]+ lines would change, 1 does not fit$/);
    await ui.press(NEXT);
    await ui.sees(misfits, [901]);
    await ui.sees(results, /902: item: 1,901\.00/);
    await ui.press('Enter');
    await ui.sees(async () => (await ui.text()).endsWith('\nitem: 30,999.00'), true);
  });

  it('follows a save that edits the file, and leaves no trace on Escape', async () => {
    await ui.configure({ 'files.autoSave': 'onFocusChange', 'files.trimTrailingWhitespace': true });
    await ui.open('rent 1200\ntax  \n‸');
    await ui.page.keyboard.type('food 85');
    start();
    await ui.sees(ui.text, 'rent 1200\ntax\nfood 85');
    await ui.type('rent 1200', RENT);
    await ui.press(NEXT);
    await ui.sees(box, 'tax');
    await ui.sees(misfits, [2]);
    await ui.press('Escape');
    await ui.sees(marks, []);
    await ui.sees(results, []);
    assert.equal(await ui.text(), 'rent 1200\ntax\nfood 85');
  });
});
