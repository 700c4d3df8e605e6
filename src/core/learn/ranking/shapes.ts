import { ATTACHED, DIGIT, kindAt, LETTER, SPACE, UPPER } from '../../text/kinds';
import { remembered } from '../remembered';

/** Longer shapes are compared by their two ends. */
const COMPARED = 24;
const WORDS = /^[Aa ]+$/;
/** A name or a place may well have a word more than another. */
const MORE_WORDS = 0.65;

/** `A` for a capital, `a` for another letter, `9` for a digit; any other character stands for itself. */
export function classAt(text: string, offset: number): string {
  const kind = kindAt(text, offset);
  if (kind === UPPER) return 'A';
  if (kind & (LETTER | ATTACHED)) return 'a';
  if (kind === DIGIT) return '9';
  return kind === SPACE ? ' ' : text.charAt(offset);
}

/** A text's classes, each run as one: `Ana 12` is `Aa 9`. */
export function shapeOf(text: string): string {
  let [shape, last] = ['', ''];
  for (let at = 0; at < text.length; at++) {
    const next = classAt(text, at);
    if (next !== last) shape += last = next;
  }
  return shape;
}

/** Makes a measure of how unlike two texts are, from 0 to 1. It remembers, so it is for one learning only. */
export function newUnlikeness(): (a: string, b: string) => number {
  const shape = remembered(shapeOf);
  const distance = remembered((a: string) => remembered((b: string) => shapeDistance(a, b)));
  return (a, b) => {
    if (a === b) return 0;
    // Years, codes and groups of digits keep their length.
    if (shape(a) === '9' && shape(b) === '9') return a.length === b.length ? 0 : a.length > 2 ? 0.2 : 0.05;
    return 0.97 * distance(shape(a))(shape(b)) + (a.length === b.length ? 0 : 0.03);
  };
}

/** What the shapes are made of counts for as much as the order, so that two phrases are alike at any length. */
function shapeDistance(a: string, b: string): number {
  if (a === b) return 0;
  const [first, second] = [new Set(a), new Set(b)];
  const shared = [...first].filter((each) => second.has(each)).length;
  const classes = 1 - shared / (first.size + second.size - shared);
  const [x, y] = [ends(a), ends(b)];
  const distance = (classes + editDistance(x, y) / Math.max(x.length, y.length)) / 2;
  return WORDS.test(a) && WORDS.test(b) && a[0] === b[0] ? MORE_WORDS * distance : distance;
}

function ends(shape: string): string {
  return shape.length > COMPARED ? shape.slice(0, COMPARED / 2) + shape.slice(-COMPARED / 2) : shape;
}

function editDistance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    let [diagonal, left] = [i, i + 1];
    for (let j = 0; j < b.length; j++) {
      const above = row[j + 1] ?? 0;
      row[j + 1] = left = Math.min(diagonal + Number(a[i] !== b[j]), above + 1, left + 1);
      diagonal = above;
    }
  }
  return row[b.length] ?? 0;
}

/** Whether an offset lies inside a word or a number. The capital of `camelCase` starts a word. */
export function isSeam(text: string, offset: number): boolean {
  return /^(?:[aA]a|AA|99)$/.test(classAt(text, offset - 1) + classAt(text, offset));
}
