import { splitCharacters } from '../../../text/graphemes';
import { precedesWord } from '../../../text/kinds';
import type { Form, Pattern } from '../../language';
import { applyForms } from '../../meaning/forms';
import { findMatches } from '../../meaning/patterns';
import type { Problem } from '../../problem';
import type { Source } from '../parts';
import { agreeing, recasingsFor, type Proposal, type Proposer, type Wanted } from '../proposal';
import { wideSources } from './wideSources';

const MAX_REPLACEMENT = 40;
/** So much of the text after a match must be seen again to tell where its replacement ends. */
const FOLLOWING = 4;
const MAX_CHAIN = 3;
const DOUBTS = { chained: 0.9, loneHere: 0.6, loneMostly: 1.8 };
const NOT_REPLACED: readonly Pattern['kind'][] = ['field', 'column', 'word', 'character', 'phrase', 'bareWord'];

/** A part in which every match of a pattern is replaced or removed, and the rest is kept. */
export const replacements: Proposer = (problem, parts) => {
  const patterns = [
    ...problem.patterns.filter(({ kind }) => !NOT_REPLACED.includes(kind)),
    ...vanished(problem),
    ...asides(problem),
  ];
  const marks = patterns.filter(({ kind }) => kind === 'text' || kind === 'spaces' || kind === 'wholeWord');
  const sources = wideSources(problem, parts);

  function* edits(source: Source, texts: readonly string[], done: Form[], wanted: Wanted): Iterable<Proposal> {
    // The first spot at which an example departs from its text shows what is replaced.
    const agreed = texts.map((text, at) => agreeing(text, 0, wanted.rests[at] ?? ''));
    const example = texts.findIndex((text, at) => (agreed[at] ?? 0) < text.length);
    const [text, rest, departure] = [texts[example], wanted.rests[example] ?? '', agreed[example] ?? 0];
    if (text === undefined) return;
    if (departure === 0 && source !== sources[0]) return;
    for (const pattern of done.length > 0 ? marks : patterns) {
      const [match, next] = findMatches(text, pattern);
      if (!match || match.end - match.start === text.length || match.start > departure || match.end < departure)
        continue;
      const following = text.slice(match.end, Math.min(next?.start ?? Infinity, match.end + FOLLOWING));
      for (const by of replacementsBefore(following, rest.slice(match.start))) {
        const forms: Form[] = [...done, { kind: 'replace', pattern, by }];
        const edited = texts.map((each) => applyForms(forms.slice(-1), each, problem.casing) ?? '');
        const recasings = recasingsFor(edited, wanted);
        const doubt = doubtOf(problem, pattern, by, texts) + (done.length > 0 ? DOUBTS.chained : 0);
        for (const recasing of recasings) yield { source, forms: [...forms, ...recasing], doubt };
        const isNearer = agreeing(edited[example] ?? '', 0, rest) > match.start + by.length;
        if (recasings.length === 0 && isNearer && forms.length < MAX_CHAIN && marks.includes(pattern)) {
          yield* edits(source, edited, forms, wanted);
        }
      }
    }
  }

  return function* (wanted) {
    if (!wanted.isAtSeam) for (const source of sources) yield* edits(source, source.texts, [], wanted);
  };
};

/** One mark that gives way to a longer text more likely parts two pieces, and its like in other lines should stay. */
function doubtOf({ samples }: Problem, pattern: Pattern, by: string, texts: readonly string[]): number {
  const isLone = texts.every((text) => findMatches(text, pattern).length < 2);
  if (!isLone || precedesWord(by, 0) || (by.length < 2 && !/[([{]/.test(by))) return 0;
  const lists = samples.filter(({ line }) => line.matches(pattern).length > 1);
  return 2 * lists.length < samples.length ? DOUBTS.loneMostly : DOUBTS.loneHere;
}

function replacementsBefore(following: string, rest: string): Set<string> {
  const found = new Set(['']);
  if (following === '' && rest.length <= MAX_REPLACEMENT) found.add(rest).add(splitCharacters(rest)[0] ?? '');
  for (let length = following.length; length > 0; length--) {
    const end = rest.toLowerCase().indexOf(following.slice(0, length).toLowerCase());
    if (end < 0 || end > MAX_REPLACEMENT) continue;
    return found.add(rest.slice(0, end));
  }
  return found;
}

/** What is in brackets, with the space that would be left behind. */
function asides({ patterns }: Problem): Pattern[] {
  return patterns.flatMap((pattern) =>
    pattern.kind === 'enclosed' && pattern.text !== '<>' ? { kind: 'aside', text: pattern.text } : [],
  );
}

/** The marks that the examples' lines have and their outputs lack, as one pattern. */
function vanished({ examples }: Problem): Pattern[] {
  const characters = new Set(examples.flatMap(({ line }) => splitCharacters(line.text)));
  const gone = [...characters].filter((each) => examples.every(({ output }) => !output.includes(each)));
  const marks = gone.filter((each) => !precedesWord(each, 0));
  const lone: Pattern[] = gone.length <= 2 ? gone.map((text) => ({ kind: 'text', text })) : [];
  return marks.length > 1 ? [...lone, { kind: 'anyOf', text: marks.join('') }] : lone;
}
