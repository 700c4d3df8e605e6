import { compileGlobIfSound } from '../../text/glob';
import { languageOfFence } from '../code';

/** What an extension's manifest, or the setting `files.associations`, says of a language's files. */
export interface Association {
  readonly id: string;
  readonly filenames?: readonly string[];
  readonly filenamePatterns?: readonly string[];
  readonly extensions?: readonly string[];
  readonly firstLine?: string;
}

const PLAIN_TEXT = 'plaintext';
const FIRST_LINE_LENGTH = 1000;
const INTERPRETER = /^#! ?\S*\/(?:env +(?:-\S+ +)*)?(\w+)/;

/** Tells a file's language as VS Code would on opening it. */
export class Associations {
  private readonly usersPatterns: Pattern[];
  private readonly patterns: Pattern[];
  private readonly names: Map<string, string>;
  private readonly extensions: Map<string, string>;
  private readonly firstLines: { id: string; regex: RegExp }[];

  /** Of two that are as good, the later wins. `known` are the ids of all the editor's languages. */
  constructor(
    users: readonly Association[],
    contributed: readonly Association[],
    private readonly known: readonly string[],
  ) {
    const byText = (key: 'filenames' | 'extensions') =>
      new Map(
        contributed.flatMap(({ id, [key]: texts = [] }) => texts.map((text) => [text.toLowerCase(), id] as const)),
      );
    this.usersPatterns = patternsOf(users);
    this.patterns = patternsOf(contributed);
    this.names = byText('filenames');
    this.extensions = byText('extensions').set('.txt', PLAIN_TEXT);
    this.firstLines = contributed.toReversed().flatMap(firstLineOf);
  }

  /** The language that the path alone gives, if it gives one. */
  byPath(fullPath: string): string | undefined {
    const path = fullPath.toLowerCase();
    const name = path.slice(path.lastIndexOf('/') + 1);
    const matching = (patterns: Pattern[]) =>
      patterns.find(({ regex, isOnPath }) => regex.test(isOnPath ? path : name))?.id;
    const endings = Array.from(name.matchAll(/\./g), ({ index }) => name.slice(index));
    const id =
      matching(this.usersPatterns) ??
      this.names.get(name) ??
      matching(this.patterns) ??
      endings.map((ending) => this.extensions.get(ending)).find(Boolean) ??
      // An extension that runs on the other side of a remote connection does not show its manifest.
      languageOfFence(endings.at(-1) ?? name);
    return id !== undefined && this.known.includes(id) ? id : undefined;
  }

  byFirstLine(text: string): string {
    const [line = ''] = text.slice(0, FIRST_LINE_LENGTH).split(/\r?\n/, 1);
    const [, interpreter = ''] = INTERPRETER.exec(line) ?? [];
    const id = this.firstLines.find(({ regex }) => regex.test(line))?.id ?? languageOfFence(interpreter);
    return id !== undefined && this.known.includes(id) ? id : PLAIN_TEXT;
  }
}

interface Pattern {
  readonly id: string;
  readonly regex: RegExp;
  readonly isOnPath: boolean;
}

/** The longest first. */
function patternsOf(associations: readonly Association[]): Pattern[] {
  return associations
    .flatMap(({ id, filenamePatterns = [] }) => filenamePatterns.map((glob) => ({ id, glob })))
    .reverse()
    .sort((a, b) => b.glob.length - a.glob.length)
    .flatMap(({ id, glob }) => {
      const regex = compileGlobIfSound(glob.toLowerCase());
      return regex ? [{ id, regex, isOnPath: glob.includes('/') }] : [];
    });
}

function firstLineOf({ id, firstLine }: Association): { id: string; regex: RegExp }[] {
  try {
    return firstLine ? [{ id, regex: new RegExp(firstLine.startsWith('^') ? firstLine : `^${firstLine}`) }] : [];
  } catch {
    return [];
  }
}
