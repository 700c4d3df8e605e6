import MarkdownIt from 'markdown-it';

// Another parser's view of a page, to hold ours to.

export const markdown = new MarkdownIt({ html: true, linkify: true });

/** The page as a browser shows it: outside `pre`, any white space is one space, and none between ideographs. */
export const pageOf = (text) =>
  markdown
    .render(text)
    .split(/(<pre[^]*?<\/pre>)/)
    .map((part, index) =>
      index % 2 ? part : part.replace(/\s+/g, ' ').replace(/(?<=[^\0-\u2000]) | (?=[^\0-\u2000])/g, ''),
    );

/** A page's blocks, code, links, tags and definitions: all but its prose and its soft line breaks. */
export function markupOf(text) {
  const env = { references: undefined };
  const tokens = markdown
    .parse(text, env)
    .flatMap((token) => token.children ?? token)
    .filter(({ type }) => type !== 'text' && type !== 'softbreak')
    .map(({ type, content, attrs, info }) => {
      const kept = type === 'html_block' ? content.match(/<[^>]*>/g) : type === 'image' ? '' : content;
      return [type, kept, attrs, info];
    });
  return { tokens, definitions: env.references };
}

/** The lines of the paragraphs that hold nothing but words, which no transform of prose has a reason to leave. */
export function plainLinesOf(text) {
  return markdown
    .parse(text, {})
    .filter(
      ({ content }, index, tokens) => tokens[index - 1]?.type === 'paragraph_open' && !/[^\w\s,.'’-]/.test(content),
    )
    .flatMap(({ content }) => content.split('\n'));
}
