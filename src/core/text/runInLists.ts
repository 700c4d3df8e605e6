import { LABELLED } from './abbreviations';
import { wordBefore } from './dots';
import { kindAt, UPPER } from './kinds';

const COUNTER = /^(\(?)(\d{1,2}|[a-h])(\.\)|[.)])$/;
/** After these a number or a letter is a value or a reference: `Set it to 2. Then go.` */
const LEADS_TO_VALUE =
  /^(?:a|an|the|to|of|at|by|in|on|for|with|from|than|as|is|are|was|be|and|or|about|see|step|point|page|version|level|number|press|line)$/i;

/** Where the later items of a list that runs on in one line start. `counter` is the first item's, such as `1.` */
export function* laterItems(text: string, counter: string): Iterable<number> {
  const [, open = '', first, close = ''] = COUNTER.exec(counter) ?? [];
  for (let count = first, from = 0; count !== undefined;) {
    count = /\d/.test(count) ? String(Number(count) + 1) : String.fromCharCode(count.charCodeAt(0) + 1);
    const marker = ` ${open}${count}${close} `;
    const space = text.indexOf(marker, from);
    if (space < 0 || kindAt(text, space + marker.length) !== UPPER) return;
    const previous = wordBefore(text, space);
    const isInName = close === '.' && kindAt(previous, 0) === UPPER;
    if (previous === '' || isInName || LEADS_TO_VALUE.test(previous) || LABELLED.test(previous)) return;
    yield (from = space + 1);
  }
}
