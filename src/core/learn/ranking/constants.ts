import { classAt, isSeam } from './shapes';

/** Marks are cheap. Words and numbers are dear, since they mostly come from the line. `getUserId` is three words. */
export function constantCost(text: string): number {
  let [cost, last] = [0, ''];
  for (let at = 0; at < text.length; at++) {
    const next = classAt(text, at).toLowerCase();
    if (next === 'a') cost += last === next && isSeam(text, at) ? 0.25 : 3.4;
    else if (next === '9') cost += (last === next ? 0 : 3) + (text[at] === '0' ? 0.4 : 1.2);
    else cost += 0.3;
    last = next;
  }
  return cost;
}
