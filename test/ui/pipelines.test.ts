import assert from 'node:assert/strict';
import { MENU, MENU_KEY, UNDO, useWorkbench } from './workbench';

const NEXT_STEP = /^Add another step/;

describe('pipelines', () => {
  const ui = useWorkbench();
  const saved = async (layer = 'globalValue') => (await ui.call('setting', 'textwright.pipelines'))[layer];
  const begin = async (text, step) => {
    await ui.open(text);
    await ui.press(MENU_KEY);
    await ui.find(MENU, step, step);
    await ui.pressButton('Add to Pipeline');
    await ui.sees(ui.activeRow, 'Apply 1 Step');
  };
  const name = async (text) => {
    await ui.type('Name', text);
    await ui.press('Enter');
  };

  it('are built, saved, applied as one edit, and run again from the menu', async () => {
    await ui.call('configure', 'textwright.pipelines', { Broken: { steps: 7 } });
    await begin('  north gate\n old harbour', 'Trim Lines');
    await ui.find(NEXT_STEP, 'title case', 'Title Case');
    await ui.sees(ui.activeDetail, 'North Gate ⏎ Old Harbour');
    await ui.press('Enter');
    await ui.sees(ui.activeRow, 'Apply 2 Steps');
    await ui.sees(async () => (await ui.preview()).new, ['North Gate', 'Old Harbour']);
    await ui.choose(NEXT_STEP, 'Join Lines…');
    await ui.type('Separator', ', ');
    await ui.press('Enter');

    await ui.choose(NEXT_STEP, 'Save Pipeline…');
    await name('Places');
    await ui.choose(/where to keep it/, 'User Settings');
    await ui.sees(ui.activeRow, 'Apply 3 Steps');
    const steps = ['trimLines', 'titleCase', { transform: 'join', separator: ', ' }];
    assert.deepEqual(await saved(), { Broken: { steps: 7 }, Places: { steps } });

    await ui.press('Enter');
    await ui.sees(ui.text, 'North Gate, Old Harbour');
    await ui.sees(ui.hasEditorFocus, true);
    await ui.press(UNDO);
    await ui.sees(ui.text, '  north gate\n old harbour');

    await ui.open('tide mill \nlong pier');
    await ui.press(MENU_KEY);
    await ui.choose(MENU, 'Places');
    await ui.sees(ui.text, 'Tide Mill, Long Pier');
  });

  it('have their steps reordered and removed', async () => {
    await begin('«Ab Cd»', 'Upper Case');
    await ui.choose(NEXT_STEP, 'Slug');
    await ui.sees(ui.activeDetail, 'ab-cd');
    await ui.goTo('2. Slug');
    await ui.pressButton('Move Up');
    await ui.sees(ui.activeDetail, 'AB-CD');
    await ui.choose(NEXT_STEP, '1. Slug');
    await ui.choose(/^Step 1/, 'Remove');
    await ui.sees(ui.activeRow, 'Apply 1 Step');
    await ui.press('Enter');
    await ui.sees(ui.text, 'AB CD');
  });

  it('replace one of the same name only when told to', async () => {
    await ui.call('configure', 'textwright.pipelines', { Mine: { steps: ['trim'] } });
    await begin('a', 'Slug');
    await ui.choose(NEXT_STEP, 'Save Pipeline…');
    await name('Mine');
    await ui.choose(/already a pipeline/, 'Choose Another Name');
    await name('Ours');
    await ui.choose(/where to keep it/, 'Workspace Settings');
    await ui.sees(ui.activeRow, 'Apply 1 Step');
    assert.deepEqual(await saved('workspaceValue'), { Ours: { steps: ['slug'] } });
    assert.deepEqual(await saved(), { Mine: { steps: ['trim'] } });
  });

  it('replace the one that was in sight, and not one that it hid', async () => {
    await ui.call('configure', 'textwright.pipelines', { Tidy: { steps: ['trim'] } });
    await ui.call('configure', 'textwright.pipelines', { Tidy: { steps: ['dedent'] } }, false);
    await begin('a', 'Slug');
    await ui.choose(NEXT_STEP, 'Save Pipeline…');
    await name('Tidy');
    await ui.choose(/already a pipeline/, 'Replace "Tidy"');
    await ui.sees(() => saved('workspaceValue'), { Tidy: { steps: ['slug'] } });
    assert.deepEqual(await saved(), { Tidy: { steps: ['trim'] } });
  });

  it('in the making outlast a broken one, and are not saved with a report in the middle', async () => {
    await ui.call('configure', 'textwright.pipelines', { Broken: { steps: 7 } });
    await begin('a', 'Show Statistics');
    await ui.choose(NEXT_STEP, 'Broken');
    await ui.sees(ui.notifications, /"Broken".*must be a list/);
    await ui.choose(NEXT_STEP, 'Slug');
    await ui.sees(ui.activeRow, 'Apply 2 Steps');
    await ui.choose(NEXT_STEP, 'Save Pipeline…');
    await ui.sees(ui.notifications, /can only be the last step/);
    await ui.sees(ui.activeRow, 'Apply 2 Steps');
  });

  it('with a runaway regex leave the menu working', async () => {
    await ui.call('configure', 'textwright.pipelines', {
      Slow: { steps: [{ transform: 'trim', within: '^(\\d+)*$' }] },
    });
    await ui.open(`${'1'.repeat(60)}x`);
    await ui.press(MENU_KEY);
    await ui.choose(MENU, 'Upper Case');
    await ui.sees(ui.text, /X$/);
  });

  it('are repeated after a reload', async () => {
    await ui.open('«a b»');
    await ui.call('execute', 'textwright.run', { steps: [{ transform: 'slug', separator: '+' }, 'upperCase'] });
    await ui.reset();
    await ui.reload();
    await ui.open('«c d»');
    await ui.runFromPalette('Textwright: Repeat the Last Run');
    await ui.sees(ui.text, 'C+D');
  });
});
