import { languageOfFence } from '../code';

/** The language of what a `<script>` or a `<style>` holds, by its opening tag. */
export function languageInside(tag: string): string | undefined {
  const named = /\b(?:lang|type)=["']?(?:\w+\/)?(?:\w+\+)?([\w-]+)/.exec(tag)?.[1]?.replace(/^module$/, '');
  return languageOfFence(named || (/^<style/i.test(tag) ? 'css' : 'js'));
}
