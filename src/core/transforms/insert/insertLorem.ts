import { checkOutputLength } from '../../limits';
import { defineTransform } from '../../run/transform';
import { INSERTION_POINT } from '../../text/carets';

/** The printers' traditional filler, scrambled from Cicero. */
const PASSAGE =
  'Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore ' +
  'magna aliqua. Ut enim ad minim veniam, quis nostrud exercitation ullamco laboris nisi ut aliquip ex ea commodo ' +
  'consequat. Duis aute irure dolor in reprehenderit in voluptate velit esse cillum dolore eu fugiat nulla pariatur. ' +
  'Excepteur sint occaecat cupidatat non proident, sunt in culpa qui officia deserunt mollit anim id est laborum.';

export const insertLorem = defineTransform({
  id: 'insertLorem',
  title: 'Insert Lorem Ipsum',
  summary: 'Puts filler text at each caret, or in place of each selection.',
  keywords: ['placeholder', 'dummy', 'filler', 'sample paragraph', 'fake', 'lipsum'],
  options: { words: { type: 'integer', min: 1, default: 30, description: 'How many words.' } },
  examples: [{ input: '<p>?</p>', options: { words: 5, within: '\\?' }, output: '<p>Lorem ipsum dolor sit amet.</p>' }],
  caret: INSERTION_POINT,
  prepare({ words }) {
    const all = PASSAGE.split(' ');
    const rounds = Math.floor((words - 1) / all.length);
    checkOutputLength(rounds * (PASSAGE.length + 1));
    const last = all.slice(0, words - rounds * all.length).join(' ');
    const text = `${PASSAGE} `.repeat(rounds) + last.replace(/[,.]?$/, '.');
    return () => text;
  },
});
