import { DOLLAR_BRACES, quoted, type Grammar } from '../grammar';

const KEYWORDS = `async await break case catch class const continue debugger default delete do else export extends false
  finally for function if import in instanceof let new null of return static super switch this throw true try typeof var
  void while with yield`;

export const javascript = (): Grammar => ({
  keywords: `${KEYWORDS} enum`,
  operators: '=== !== ** **= >>> >>>= &&= ||= ?? ??= ?.',
  enclosures: [
    quoted('"'),
    quoted("'"),
    quoted('`', { multiline: true, interpolations: [DOLLAR_BRACES] }),
    { kind: 'comment', open: /^#!/, close: /$/ },
  ],
  regexLiterals: true,
  jsx: true,
});

export const typescriptReact = (): Grammar => ({
  ...javascript(),
  keywords: `${KEYWORDS} abstract as declare enum implements interface keyof namespace private protected public readonly
    satisfies`,
});

/** Here `<Type>value` is a cast. */
export const typescript = (): Grammar => ({ ...typescriptReact(), jsx: false });
