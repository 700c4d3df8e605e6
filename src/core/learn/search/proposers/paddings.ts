import { countCharacters } from '../../../text/graphemes';
import type { Proposer } from '../proposal';

const LEADING = /^([ .*_#0-])\1*/;
const TRAILING = /^([ .*_#0-])\1+/;
const SOURCES_TRIED = 4;

/** A part that is filled out to a width. Any one example may be the one that shows the filler. */
export const paddings: Proposer = (_, parts) =>
  function* ({ rest, rests, isAtSeam }) {
    for (const scope of isAtSeam ? [] : parts.scopes) {
      if (!rest.startsWith(scope.text) && !(LEADING.test(rest) && rest.includes(scope.text))) continue;
      for (const source of parts.sources(scope).slice(0, SOURCES_TRIED)) {
        for (const [at, text] of source.texts.entries()) {
          const wanted = rests[at] ?? '';
          const before = LEADING.exec(wanted)?.[0] ?? '';
          const after = wanted.startsWith(text) ? (TRAILING.exec(wanted.slice(text.length))?.[0] ?? '') : '';
          const run = after || (wanted.startsWith(text, before.length) ? before : '');
          if (run === '') continue;
          const [side, width] = [after ? 'end' : 'start', run.length + countCharacters(text)] as const;
          // A single space or mark is a separator, and a run of zeros is better read as a number's.
          const doubt = run.length === 1 ? 3 : run.startsWith('0') ? 0.5 : 0;
          yield { source, forms: [{ kind: 'pad', side, width, filler: run.charAt(0) }], doubt };
        }
      }
    }
  };
