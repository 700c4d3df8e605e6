// Chinese and Japanese put no space between words, so a line may break almost anywhere, and joins without one.

const PUNCTUATION = String.raw`\u3000-\u3003\u3008-\u301f\uff01\uff08\uff09\uff0c\uff0e\uff1a\uff1b\uff1f`;
const UNSPACED = String.raw`\u2e80-\u2fdf\u3000-\u312f\u31f0-\u31ff\u3400-\u9fff\uf900-\ufaff\uff01-\uff9f\u{20000}-\u{3ffff}`;
/** Latin text has these too. */
const SHARED = '“”‘’…—·';
const ENDS_UNSPACED = new RegExp(String.raw`[${UNSPACED}][\ufe00-\ufe0f\u{e0100}-\u{e01ef}${SHARED}]{0,2}$`, 'u');
const STARTS_UNSPACED = new RegExp(`^[${SHARED}]{0,2}[${UNSPACED}]`, 'u');
const ENDS_IN_PUNCTUATION = new RegExp(`[${PUNCTUATION}]$`);
const ANY_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');

const NEVER_STARTS =
  /^[、。，．：；！？）］｝〉》」』】〕〗〙〟”’…‥—・·ー～〜々ゝゞヽヾ％ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ｡｣､･ｰﾞﾟ\u3000,.:;!?)\]}]/;
const NEVER_ENDS = /[（［｛〈《「『【〔〖〘〝“‘｢￥＄＃\u3000([{]$/;

export function hasIdeographs(text: string): boolean {
  return ANY_UNSPACED.test(text);
}

/** Whether a line break between these two stands for no space. */
export function joinsWithoutSpace(before: string, after: string): boolean {
  const last = before.slice(-6);
  return ENDS_IN_PUNCTUATION.test(last) || (STARTS_UNSPACED.test(after) && ENDS_UNSPACED.test(last));
}

/** Whether a line may break between these two, though no space parts them. */
export function breaksWithoutSpace(before: string, after: string): boolean {
  return joinsWithoutSpace(before, after) && !NEVER_STARTS.test(after) && !NEVER_ENDS.test(before.slice(-1));
}
