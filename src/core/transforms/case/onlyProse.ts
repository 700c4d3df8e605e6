import { findAddresses } from '../../formats/addresses/addresses';
import { proseOf, type ProseBlock } from '../../formats/prose';
import { recaseAround, SOME_WORD, standInFor, type StandIn } from '../../formats/prose/standIns';
import { findTechnicalNames } from '../../formats/prose/technicalNames';
import type { Rewrite, StepContext } from '../../run/transform';
import { SILENT } from '../../text/dots';
import { findKind, LOWER } from '../../text/kinds';
import { isBlank } from '../../text/whitespace';
import { ProseLine } from './proseLine';

type Recase = (prose: string) => string;

/** Products that are named like a file, and take a capital as any name does. */
const PRODUCT = /^(?:node|vue|next|nuxt|nest|react|express|ember|angular|backbone|three|chart|moment|d3)(?=\.js$)/;

/** Hands over the prose of a text, a block to a line, with a stand-in for each address and each piece of markup. */
export function onlyProse({ note }: StepContext, recase: Recase): Rewrite {
  const aroundAddresses: Recase = (prose) => {
    const standIns = Array.from(findAddresses(prose), (span) => ({ ...span, character: SOME_WORD }));
    return recaseAround(prose, standIns, recase);
  };
  return (text, site) => {
    const reading = site.reading();
    const blocks = proseOf(text, reading)?.filter(({ kind }) => kind !== 'cell' || !text.includes('|'));
    if (!blocks) return aroundAddresses(text);
    if (blocks.length === 0 && !isBlank(text))
      note('No prose was found. Set syntax to plaintext to change all the text.');
    return recaseAround(text, standInsOf(text, blocks, reading.language !== undefined), aroundAddresses);
  };
}

/** Keeps file names, paths and the like out of a change of case, unless the user has given a spelling for one. */
export function aroundTechnicalNames(text: string, recase: Recase, isSpelled?: (start: number) => boolean): string {
  const line = new ProseLine(text);
  const standIns: StandIn[] = [];
  for (const { start, end } of findTechnicalNames(text)) {
    line.moveTo(start);
    const name = text.slice(start, end);
    const isShouted = findKind(name, 0, LOWER) === name.length && !name.includes('_') && line.isShouted();
    if (isShouted || isSpelled?.(start)) continue;
    const product = PRODUCT.exec(name)?.[0] ?? '';
    standIns.push({ start: start + product.length, end, character: product ? SILENT : SOME_WORD });
  }
  return recaseAround(text, standIns, recase);
}

/** Only a known language tells a wrapped line from one that stands alone. */
function standInsOf(text: string, blocks: readonly ProseBlock[], joinsLines: boolean): StandIn[] {
  const standIns: StandIn[] = [];
  let read = 0;
  for (const { start, end, kept } of blocks) {
    if (start > read) standIns.push({ start: read, end: start, character: '\n' });
    for (const span of kept) {
      standIns.push(span.kind === 'margin' && !joinsLines ? { ...span, character: '\n' } : standInFor(text, span));
    }
    read = end;
  }
  if (read < text.length) standIns.push({ start: read, end: text.length, character: '\n' });
  return standIns;
}
