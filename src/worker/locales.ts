import type { Step } from '../core/run/steps';
import { quote } from '../core/text/wording';

/** The tag for no language at all. */
const NEUTRAL = /^und(?:-|$)/i;

/** A note for each locale that the engine has no rules for. It would use the neutral ones without a word. */
export function notesOnLocales(steps: readonly Step[], fallback: string | undefined): string[] {
  const locales = new Set(steps.map(({ options }) => (typeof options.locale === 'string' ? options.locale : fallback)));
  return [...locales].flatMap((locale) =>
    !locale || NEUTRAL.test(locale) || Intl.Collator.supportedLocalesOf(locale).length > 0
      ? []
      : [`This editor has no rules for the locale ${quote(locale)}, so language-neutral ones stand in.`],
  );
}
