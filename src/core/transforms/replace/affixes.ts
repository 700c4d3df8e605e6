import { unlessGiven } from '../../run/options';
import { defineTransform } from '../../run/transform';
import { boundaryFinder } from '../../text/boundaries';
import { mapLines, perLine } from '../../text/lines';
import { contentStart, isBlank } from '../../text/whitespace';

export const surround = defineTransform({
  id: 'surround',
  title: 'Surround Lines',
  summary: 'Adds text before and after each line.',
  details: 'Indentation stays in front, and blank lines are left alone.',
  keywords: [
    'wrap lines with',
    'prefix and suffix',
    'wrap in tags',
    'both sides',
    'start and end of lines',
    'add brackets',
    'add bullets',
  ],
  options: {
    before: {
      type: 'text',
      default: '',
      description: 'The text to put before each line.',
      askIf: unlessGiven('after'),
    },
    after: { type: 'text', default: '', description: 'The text to put after each line.', askIf: unlessGiven('before') },
  },
  variants: [
    {
      title: 'Add a Prefix to Each Line',
      options: { after: '' },
      keywords: ['prepend', 'add to start of lines', 'add before lines', 'insert at start of lines'],
    },
    {
      title: 'Add a Suffix to Each Line',
      options: { before: '' },
      keywords: ['append', 'add to end of lines', 'add after lines', 'insert at end of lines'],
    },
    {
      title: 'Put Lines in Double Quotes',
      options: { before: '"', after: '"' },
      keywords: ['quote lines', 'add quotes', 'wrap lines in quotes', 'surround with quotes'],
    },
    {
      title: 'Put Lines in Single Quotes',
      options: { before: "'", after: "'" },
      keywords: ['add single quotes', 'wrap lines in single quotes', 'apostrophes'],
    },
    {
      title: 'Add a Comma to Each Line',
      options: { after: ',' },
      keywords: ['append comma', 'trailing comma', 'add comma at end of lines'],
    },
  ],
  examples: [{ input: 'red\n  green', options: { before: '"', after: '",' }, output: '"red",\n  "green",' }],
  prepare({ before, after }, { note }) {
    if (before === '' && after === '') note('Give "before" or "after" to say what to add.');
    return perLine((line) => {
      if (isBlank(line)) return line;
      const start = contentStart(line);
      return line.slice(0, start) + before + line.slice(start) + after;
    });
  },
});

export const removeAffix = defineTransform({
  id: 'removeAffix',
  title: 'Remove Prefix or Suffix',
  summary: 'Removes a prefix and a suffix from each line.',
  details: 'The longest prefix that matches goes, once; then the longest suffix of what is left.',
  keywords: ['affix', 'chomp', 'removeprefix', 'removesuffix', 'common prefix'],
  options: {
    prefixes: {
      type: 'list',
      default: [],
      description: 'The texts to remove from the start of a line.',
      askIf: unlessGiven('suffixes'),
    },
    suffixes: {
      type: 'list',
      default: [],
      description: 'The texts to remove from the end of a line.',
      askIf: unlessGiven('prefixes'),
    },
  },
  variants: [
    {
      title: 'Remove a Prefix',
      options: { suffixes: [] },
      keywords: ['remove from start of lines', 'remove same start', 'leading text'],
    },
    {
      title: 'Remove a Suffix',
      options: { prefixes: [] },
      keywords: ['remove from end of lines', 'remove trailing comma', 'remove extension'],
    },
    {
      title: 'Remove Quotes Around Lines',
      options: { prefixes: ['"', "'"], suffixes: ['"', "'"] },
      keywords: ['remove quotes', 'unquote lines'],
    },
  ],
  examples: [
    { input: 'www.a.org\nb.tar.gz', options: { prefixes: ['www.'], suffixes: ['.gz', '.tar.gz'] }, output: 'a.org\nb' },
  ],
  prepare({ prefixes, suffixes }, { note }) {
    const prefixLength = affixFinder(prefixes, 'start');
    const suffixLength = affixFinder(suffixes, 'end');
    return (text) => {
      const result = mapLines(text, (line) => {
        const rest = line.slice(prefixLength(line));
        return rest.slice(0, rest.length - suffixLength(rest));
      });
      if (result === text) note('No line has one of the given prefixes or suffixes.');
      return result;
    };
  },
});

/** Makes a function that gives the length of a line's longest affix. It looks once for each length, not each affix. */
function affixFinder(affixes: readonly string[], side: 'start' | 'end'): (line: string) => number {
  const known = new Set(affixes);
  const lengths = [...new Set(affixes.map((affix) => affix.length))].sort((a, b) => b - a);
  return (line) => {
    const boundaryFrom = boundaryFinder(line);
    const isAffix = (length: number) => {
      if (length > line.length) return false;
      const cut = side === 'start' ? length : line.length - length;
      return known.has(side === 'start' ? line.slice(0, cut) : line.slice(cut)) && boundaryFrom(cut) === cut;
    };
    return lengths.find(isAffix) ?? 0;
  };
}
