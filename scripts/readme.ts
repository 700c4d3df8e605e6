// An extension's page in the editor shows no picture and follows no link that lacks a web address. Until the project has
// one, the package's README takes in the pages that it links to, and leaves its pictures to the walkthrough.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';

/** Code comes first, so that what looks like a link inside it is passed over. */
const CODE_OR_LINK = /^(`{3,})[^]*?^\1|(`+)[^\n]*?(?<!`)\2(?!`)|(!?)\[([^[\]]*)\]\(([^()\s]+)\)/gm;
const WORKS_ALREADY = /^(?:[a-z]+:|#)/;
const IS_A_PAGE = /\.md$|^LICENSE$/;

export function selfContainedReadme(read = (path: string) => readFileSync(path, 'utf8')): string {
  const pages = new Set(['README.md']);
  const parts = [];
  for (const page of pages) {
    const text = read(page).replace(CODE_OR_LINK, (whole, _fence, _span, bang, label, target?: string) => {
      if (target === undefined || WORKS_ALREADY.test(target)) return whole;
      if (bang) return '';
      const [file = '', heading] = target.split('#');
      const path = posix.join(posix.dirname(page), file);
      if (!IS_A_PAGE.test(path)) return label;
      pages.add(path);
      return `[${label}](#${heading ?? anchorOf(path)})`;
    });
    parts.push(`<a id="${anchorOf(page)}"></a>\n\n${text}`);
  }
  return parts.join('\n---\n\n');
}

function anchorOf(path: string): string {
  return path.toLowerCase().replace(/\W+/g, '-');
}
