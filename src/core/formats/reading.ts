import { toLf } from '../text/lineEndings';
import type { Span } from '../text/matching';
import { hasLandmarks, safeStart } from './surroundings/landmarks';
import { countUpTo, Page } from './surroundings/page';

/** The language that turns all knowledge of the document off. */
export const LITERAL = 'plaintext';

/** How much of a document the editor gives on each side of a run's text. A side of this length has been cut. */
export const REACH = { before: 200_000, after: 20_000 };

/** How to read one piece of a document, given where it stands. */
export interface Reading {
  /**
   * The VS Code language id of the piece itself: a Markdown fence's own inside one, and `LITERAL` inside one string or
   * comment. `undefined` if it is not known, and then what the text plainly shows counts.
   */
  readonly language: string | undefined;
  /** Set when the piece lies wholly inside one of these. */
  readonly inside?: 'string' | 'comment';
  /** Enough of the text on each side, with LF line ends, that the three read together as the document does. */
  readonly before: string;
  readonly after: string;
}

/** A piece that stands alone. */
export function readingAs(language: string | undefined): Reading {
  return { language, before: '', after: '' };
}

/** The most that a piece is given of each side: where its block is known, where it is not, and once `SPARE` is spent. */
const SIDE = { known: 30_000, plain: 2000, crowded: 500 };
/** What all the pieces of a text are given in full, so that thousands in one long block take linear time. */
const SPARE = 4_000_000;
/** The sizes of document that are worth keeping for the next run, as the menu's samples and previews share one. */
const KEPT = { from: 2000, to: 1_000_000 };

/** A text with its surroundings, and the way from the text's offsets to the page's. */
interface Placed {
  readonly text: string;
  readonly whole: Reading;
  readonly page: Page;
  readonly onPage: (offset: number) => number;
}

let kept: Placed | undefined;

/** Tells how to read the pieces of a text. It does no work until it is asked, and none twice. */
export function readerOf(text: string, whole: Reading): (piece: Span) => Reading {
  if (whole.language === LITERAL) return () => ({ ...whole, before: '', after: '' });
  const standsAlone = whole.before === '' && whole.after === '';
  let placed: Placed | undefined;
  let spare = SPARE;
  return ({ start, end }) => {
    if (standsAlone && end - start === text.length) return whole;
    const { page, onPage } = (placed ??= place(text, whole));
    const reading = readingOn(page, { start: onPage(start), end: onPage(end) }, spare < 0);
    spare -= reading.before.length + reading.after.length;
    return reading;
  };
}

function readingOn(page: Page, piece: Span, crowded: boolean): Reading {
  const embedded = page.embeddedAround(piece);
  if (embedded) {
    const within = (offset: number) => Math.min(Math.max(0, offset - embedded.offset), embedded.page.text.length);
    return readingOn(embedded.page, { start: within(piece.start), end: within(piece.end) }, crowded);
  }
  const inside = page.inside(piece);
  if (inside) return { ...readingAs(LITERAL), inside };
  const { language } = page;
  const limit = crowded ? SIDE.crowded : hasLandmarks(language) ? SIDE.known : SIDE.plain;
  return { language, before: page.before(piece.start, limit), after: page.after(piece.end, limit) };
}

function place(text: string, whole: Reading): Placed {
  const { language, before, after } = whole;
  const old = kept?.whole;
  if (kept?.text === text && old && old.language === language && old.before === before && old.after === after)
    return kept;

  const lead = toLf(before.length < REACH.before ? before : before.slice(safeStart(before, language)));
  const page = new Page(lead + toLf(text) + toLf(after), language);
  const returns = Array.from(text.matchAll(/\r\n/g), ({ index }) => index);
  const onPage = (offset: number) => lead.length + offset - countUpTo(returns, offset - 1, (at) => at);
  const placed = { text, whole, page, onPage };
  if (page.text.length >= KEPT.from && page.text.length <= KEPT.to) kept = placed;
  return placed;
}
