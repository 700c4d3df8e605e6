import type { Options } from '../run/options';

/** The options of a transform that looks for a pattern. Their values are a `Pattern`. */
export const PATTERN_OPTIONS = {
  find: { type: 'text', required: true, regexWhen: 'regex', description: 'The text to find.' },
  ignoreCase: { type: 'boolean', icon: 'case-sensitive', description: 'Ignore letter case.' },
  wholeWord: { type: 'boolean', icon: 'whole-word', description: 'Match whole words only.' },
  regex: { type: 'boolean', icon: 'regex', description: 'Use a regular expression.' },
} as const satisfies Options;
