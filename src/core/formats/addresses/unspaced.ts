const UNSPACED =
  /[\u0e01-\u0eff\u1100-\u11ff\u3005-\u3007\u3041-\u30ff\u3131-\u318e\u3400-\u9fff\uac00-\ud7a3\uff66-\uff9f]|[\ud840-\ud8bf]/;

/** Whether Chinese, Japanese, Korean or Thai stands here. Their words touch an address with no space between. */
export function isUnspacedAt(text: string, offset: number): boolean {
  const unit = text.charCodeAt(offset);
  const isSecondHalf = unit >= 0xdc00 && unit <= 0xdfff;
  return unit >= 0xe01 && UNSPACED.test(text.charAt(isSecondHalf ? offset - 1 : offset));
}
