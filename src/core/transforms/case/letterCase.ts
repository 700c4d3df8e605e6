import { TextBuilder } from '../../text/builder';
import { casingFor, type Casing } from '../../text/casing';
import { characterEnd } from '../../text/graphemes';
import { findKind, kindAt, kindBefore, LETTER, LOWER, UPPER } from '../../text/kinds';
import { perLine } from '../../text/lines';
import { defineTransform } from '../../transform';

/** A run of capitals or of small letters. It is bounded, to spare the regex engine's stack. */
const RUN_OF_ONE_CASE = String.raw`((?:\p{CWL}\p{M}{0,30}){1,500})|(?:(?!\p{CWL})\p{CWU}\p{M}{0,30}){1,500}`;

export const upperCase = defineTransform({
  id: 'upperCase',
  title: 'Upper Case',
  summary: 'Writes every letter as a capital.',
  keywords: ['uppercase', 'capitals', 'all caps'],
  featured: true,
  examples: [{ input: 'Große Straße', output: 'GROSSE STRASSE' }],
  idempotent: true,
  prepare: (_options, { locale }) => casingFor(locale).upper,
});

export const lowerCase = defineTransform({
  id: 'lowerCase',
  title: 'Lower Case',
  summary: 'Writes every letter small.',
  keywords: ['lowercase', 'small letters', 'downcase'],
  featured: true,
  examples: [
    { input: 'Quiet PLEASE', output: 'quiet please' },
    { input: 'ILIK İÇECEK', options: { locale: 'tr' }, output: 'ılık içecek' },
  ],
  idempotent: true,
  prepare: (_options, { locale }) => casingFor(locale).lower,
});

export const swapCase = defineTransform({
  id: 'swapCase',
  title: 'Swap Case',
  summary: 'Makes capitals small and small letters capitals.',
  keywords: ['invert', 'toggle', 'flip', 'caps lock'],
  examples: [{ input: 'dEAR aNN', output: 'Dear Ann' }],
  prepare(_options, { locale }) {
    const casing = casingFor(locale);
    const runs = new RegExp(RUN_OF_ONE_CASE, 'gu');
    return (text) => {
      const result = new TextBuilder();
      let copied = 0;
      for (const { index: start, 0: run, 1: capitals } of text.matchAll(runs)) {
        result.add(text.slice(copied, start));
        copied = start + run.length;
        result.add(capitals ? lowerInPlace(text, start, copied, casing) : casing.upper(run));
      }
      return result.add(text.slice(copied)).toString();
    };
  },
});

export const upperFirst = defineTransform({
  id: 'upperFirst',
  title: 'Upper Case First Letter',
  summary: 'Makes the first letter of each line a capital.',
  keywords: ['capitalize', 'capitalise', 'ucfirst', 'initial'],
  examples: [{ input: '- buy milk\n- call NASA', output: '- Buy milk\n- Call NASA' }],
  idempotent: true,
  prepare: (_options, { locale }) => fromFirstLetter(casingFor(locale).upperFirst),
});

export const lowerFirst = defineTransform({
  id: 'lowerFirst',
  title: 'Lower Case First Letter',
  summary: 'Makes the first letter of each line small.',
  keywords: ['uncapitalize', 'decapitalize', 'lcfirst', 'initial'],
  examples: [{ input: 'Call NASA', output: 'call NASA' }],
  idempotent: true,
  prepare(_options, { locale }) {
    const { lower } = casingFor(locale);
    return fromFirstLetter((rest) => {
      const end = characterEnd(rest, 0);
      return lower(rest.slice(0, end)) + rest.slice(end);
    });
  },
});

/** Rewrites each line from its first letter on. */
function fromFirstLetter(rewrite: (rest: string) => string): (text: string) => string {
  return perLine((line) => {
    const start = findKind(line, 0, LETTER);
    return start < line.length ? line.slice(0, start) + rewrite(line.slice(start)) : line;
  });
}

/** Lowers part of a text. Letters stand in for its neighbours, because a sigma's form depends on them. */
function lowerInPlace(text: string, start: number, end: number, { lower }: Casing): string {
  const standIn = (kind: number) => (kind & (LOWER | UPPER) ? 'a' : ' ');
  return lower(standIn(kindBefore(text, start)) + text.slice(start, end) + standIn(kindAt(text, end))).slice(1, -1);
}
