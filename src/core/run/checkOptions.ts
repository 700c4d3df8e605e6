import { TextwrightError } from '../error';
import { characterEnd } from '../text/graphemes';
import { toLf } from '../text/lineEndings';
import { parseRanges } from '../text/ranges';
import { compileRegex } from '../text/regex';
import { groupDigits, quote, unknownName } from '../text/wording';
import {
  isRecord,
  isRegex,
  isSource,
  type Arguments,
  type NumberOption,
  type Option,
  type Options,
  type OptionValues,
} from './options';

/**
 * Checks what a user gave against the declarations and fills in defaults. A missing option reads as `undefined`,
 * required or not, so that a command can check what it has before it asks for the rest.
 * CRLF in a value becomes LF, to match the text that transforms see, unless `verbatim` is set.
 */
export function checkOptions<O extends Options>(options: O, given: Arguments, verbatim = false): OptionValues<O> {
  checkNames(given, Object.keys(options));
  const values = Object.entries(options).map(([name, option]) => {
    if ('auto' in option && !isGiven(option, given[name])) return [name, undefined];
    const value = isGiven(option, given[name]) ? given[name] : option.default;
    if (value === undefined) return [name, option.type === 'boolean' ? false : undefined];
    return [name, checkValue(name, option, value, (text) => checkText(name, text, isRegex(option, given), verbatim))];
  });
  return Object.fromEntries(values) as OptionValues<O>;
}

export function checkNames(given: Arguments, known: readonly string[]): void {
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new TextwrightError(unknownName('option', unknown, known));
}

/** An empty regex or range says nothing, so it counts as left out. */
export function isGiven(option: Option, value: unknown): boolean {
  return value !== undefined && !(value === '' && (option.type === 'regex' || option.type === 'range'));
}

/** The canonical form of a BCP 47 tag; `undefined`, which is language-neutral, for none. */
export function checkLocale(tag: string | undefined): string | undefined {
  if (!tag) return undefined;
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    throw new TextwrightError(`The locale ${quote(tag)} is not a BCP 47 language tag, such as "tr" or "de-CH".`);
  }
}

function checkValue(name: string, option: Option, value: unknown, readText: (text: string) => string): unknown {
  const mustBe = (expected: string, found = value) =>
    new TextwrightError(`The option "${name}" must be ${expected}, not ${quote(found)}.`);
  const text = (item: unknown, expected: string) => {
    if (typeof item !== 'string') throw mustBe(expected, item);
    return readText(item);
  };
  const list = () => {
    if (!Array.isArray(value)) throw mustBe('a list, such as ["a", "b"]');
    return Array.from(value, (item) => text(item, 'a list of texts'));
  };

  if ('byName' in option && (typeof value === 'string' || Number.isSafeInteger(value))) return readText(String(value));

  switch (option.type) {
    case 'boolean':
      if (typeof value !== 'boolean') throw mustBe('true or false');
      return value;
    case 'integer':
    case 'number':
      if (!isNumberFor(option, value)) throw mustBe(describeNumber(option));
      return value;
    case 'text':
      if (option.nonEmpty && value === '') throw new TextwrightError(`The option "${name}" must not be empty.`);
      return text(value, 'text');
    case 'regex':
      return text(value, 'text');
    case 'document':
      return isSource(value) ? value : text(value, 'text, or where it is, such as {"from": "clipboard"}');
    case 'character': {
      const character = text(value, 'one character');
      if (character === '' || characterEnd(character, 0) < character.length) throw mustBe('one character');
      return character;
    }
    case 'range':
      return parseRanges(typeof value === 'number' ? String(value) : text(value, 'a range, such as "2..5"'));
    case 'choice':
      return checkChoice(name, option.choices, text(value, `one of ${Object.keys(option.choices).join(', ')}`));
    case 'choices':
      return list().map((item) => checkChoice(name, option.choices, item));
    case 'list':
      return list();
    case 'pairs': {
      if (!isRecord(value) && !isListOfPairs(value)) throw mustBe('an object, such as {"old": "new"}');
      const pairs = (isRecord(value) ? Object.entries(value) : value).map(([key, item]) => {
        const isScalar = typeof item === 'number' || typeof item === 'boolean';
        return [readText(key), isScalar ? String(item) : text(item, 'an object of texts')] as const;
      });
      return option.areExamples ? pairs : new Map(pairs);
    }
  }
}

function checkText(name: string, text: string, asRegex: boolean, verbatim: boolean): string {
  if (!text.isWellFormed())
    throw new TextwrightError(`The option "${name}" holds half of a character (a lone surrogate).`);
  if (asRegex) compileRegex(text);
  return verbatim ? text : toLf(text);
}

function checkChoice(name: string, choices: object, value: string): string {
  if (Object.hasOwn(choices, value)) return value;
  throw new TextwrightError(unknownName(`"${name}" value`, value, Object.keys(choices)));
}

function isListOfPairs(value: unknown): value is [string, unknown][] {
  const isPair = (item: unknown) => Array.isArray(item) && item.length === 2 && typeof item[0] === 'string';
  return Array.isArray(value) && value.every(isPair);
}

function isNumberFor({ type, min = -Infinity, max = Infinity }: NumberOption, value: unknown): boolean {
  if (typeof value !== 'number' || value < min || value > max) return false;
  return type === 'integer' ? Number.isSafeInteger(value) : Number.isFinite(value);
}

function describeNumber({ type, min, max }: NumberOption): string {
  const kind = type === 'integer' ? 'a whole number' : 'a number';
  if (min !== undefined && max !== undefined) return `${kind} from ${groupDigits(min)} to ${groupDigits(max)}`;
  if (min !== undefined) return `${kind} of ${groupDigits(min)} or more`;
  return max === undefined ? kind : `${kind} up to ${groupDigits(max)}`;
}
