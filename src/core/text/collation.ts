/** English has no tailoring, so it is the root order. Asking for `und` would give the machine's order instead. */
const ROOT = 'en';

/** Compares as a locale does or, given none or one that the engine lacks, language-neutrally. */
export function collatorFor(locale: string | undefined, options: Intl.CollatorOptions = {}): Intl.Collator {
  return new Intl.Collator(locale === undefined ? ROOT : [locale, ROOT], options);
}
