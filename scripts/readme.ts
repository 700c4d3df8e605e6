// An extension's page in the editor shows no picture and follows no link that lacks a web address. Until the project has
// one, the package's README takes in the pages that it links to, and leaves its pictures to the walkthrough.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';

const CODE = /^(`{3,})[^]*?^\1|(`+)[^\n]*?(?<!`)\2(?!`)/;
const LINK = /(!?)\[([^[\]]*)\]\(([^()\s]+)\)/;
const BEFORE_A_HEADING = /^(?=#+ (.+))/;
/** Code comes first, so that what looks like a link or a heading inside it is passed over. */
const PARTS = new RegExp([CODE, LINK, BEFORE_A_HEADING].map(({ source }) => source).join('|'), 'gm');
const HAS_AN_ADDRESS = /^[a-z]+:/;
const IS_A_PAGE = /\.md$|^LICENSE$/;

export function selfContainedReadme(read = (path: string) => readFileSync(path, 'utf8')): string {
  const pages = new Set(['README.md']);
  const parts = [];
  for (const page of pages) {
    const text = read(page).replace(PARTS, (whole, _fence, _span, bang, label, target?: string, title?: string) => {
      // Older editors give a heading no id, and two pages may have the same heading.
      if (title !== undefined) return anchorTag(page, slugOf(title));
      if (target === undefined || HAS_AN_ADDRESS.test(target)) return whole;
      if (bang) return '';
      const [file = '', heading] = target.split('#');
      const path = file === '' ? page : posix.join(posix.dirname(page), file);
      if (!IS_A_PAGE.test(path)) return label;
      pages.add(path);
      return `[${label}](#${anchorOf(path, heading)})`;
    });
    parts.push(anchorTag(page) + text);
  }
  return parts.join('\n---\n\n');
}

function anchorTag(path: string, heading?: string): string {
  return `<a id="${anchorOf(path, heading)}"></a>\n\n`;
}

function anchorOf(path: string, heading?: string): string {
  return path.toLowerCase().replace(/\W+/g, '-') + (heading === undefined ? '' : `-${heading}`);
}

/** As GitHub makes them, since the pages' links are written for it. */
function slugOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}
