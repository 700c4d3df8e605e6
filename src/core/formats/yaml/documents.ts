import { Composer, CST, Lexer, Parser, type ParsedNode } from 'yaml';
import { errorAt } from '../../error';
import { checkNesting } from '../../limits';
import { asClause } from '../../text/wording';

/** The library compares each key with all before it, so repeats are left for the caller to find. */
const OPTIONS = { uniqueKeys: false, resolveKnownTags: false, intAsBigInt: true };
/** Beside the open collections, the parser holds their document and a scalar. */
const OTHERS_ON_STACK = 2;

/** The top node of each document. The library's stages are run from here, so that deep nesting ends the work at once. */
export function parseDocuments(text: string): { tops: (ParsedNode | null)[]; hasComments: boolean } {
  let hasComments = false;
  function* tokens(): Generator<CST.Token> {
    const parser = new Parser();
    let isScalar = false;
    // A block of text at the end owns the line break that the pipeline has taken off.
    for (const lexeme of new Lexer().lex(`${text}\n`)) {
      hasComments ||= !isScalar && lexeme.startsWith('#');
      isScalar = lexeme === CST.SCALAR;
      yield* parser.next(lexeme);
      checkNesting(parser.stack.length - OTHERS_ON_STACK);
    }
    yield* parser.end();
  }

  const tops = Array.from(new Composer(OPTIONS).compose(tokens()), ({ errors: [error], contents }) => {
    if (!error) return contents;
    const reason = error.code === 'RESOURCE_EXHAUSTION' ? 'it is nested too deeply' : asClause(error.message);
    throw errorAt(text, error.pos[0], `The YAML is not valid: ${reason}.`);
  });
  return { tops, hasComments };
}
