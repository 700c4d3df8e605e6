import { sampleAfter } from '../../comments/body';
import { literals } from '../blocks';
import { sampleUpTo, type LineRules } from '../lineRules';
import { isListMarker } from '../lines';
import { unmarkedProse } from './indented';

/** What stands above and below a listing, a comment or a table. */
const DELIMITER = /^(?:-{4,}|\.{4,}|\+{4,}|\/{4,}|\|={3,})$/;
const ITEM = /^(?:\*{1,5}|\.{1,5}|<\d+>|NOTE:|TIP:|IMPORTANT:|WARNING:|CAUTION:|[^:]+:{2,4}) +/;

const ASCIIDOC: LineRules = {
  kind: 'paragraph',
  inlinesOf: literals(
    /`[^`]+`|\b[a-z]{1,12}:[^\s[\]]{0,300}\[[^[\]]*\]|\b[a-z]+:\/\/\S+|<<[^<>]+>>|\{[\w-]+\}|\+[^\s+][^+]*\+/g,
  ),
  canStartLine: (word) => !isListMarker(word) && !/^(?:[=*.[|:+]|\/\/|[-_]{2})|::$/.test(word),
  roleOf(line, { indent, previous }) {
    const sample = DELIMITER.test(line) ? sampleUpTo(DELIMITER) : sampleAfter(line);
    if (sample) return { stays: true, sample };
    if (/^\[(?:source|literal|listing|verse)/.test(line))
      return { stays: true, sample: (next) => next !== '' && !/^[-.]{4}/.test(next) && !next.startsWith('.') };
    const marker = ITEM.exec(line)?.[0];
    const ends = line.endsWith(' +');
    if (marker) return { marker, ends };
    const isMarkup = /^(?:=|\.\S|\[.*\]$|:!?[\w-]+!?:|\/\/|\||\w+::|\W+$)|::$/.test(line);
    return isMarkup || (indent > 0 && previous === undefined && !line.startsWith('- ')) ? { stays: true } : { ends };
  },
};

export const asciidocProse = (text: string) => unmarkedProse(ASCIIDOC, text);
