import * as vscode from 'vscode';
import { isMarkedReadOnly } from '#permissions';
import type { Associations } from '../../core/formats/files/associations';
import { decodeFile } from '../../core/formats/files/decoding';
import { asInAnEditor, asInDocument, UNDECODABLE, type FileText, type Skipped } from './fileText';
import { readAssociations } from './languages';
import { isOversized, MAX_FILE_MB } from './limits';
import { openDocuments, type Listed } from './listing';
import { readOnlyBelow } from './pathSettings';
import { PerFolder } from './perFolder';

export interface Fetched extends Listed {
  readonly bytes: Uint8Array;
}

/** Reads files without opening them as documents. */
export class FileReader {
  private readonly open = openDocuments();
  private readonly readOnlyTests = new PerFolder(({ uri }) => readOnlyBelow(uri.with({ path: folderPathOf(uri) })));
  private readonly settings = new PerFolder((resource) => {
    const files = vscode.workspace.getConfiguration('files', resource);
    const [encoding, guesses, eol] = ['encoding', 'autoGuessEncoding', 'eol'].map((name) => files.get(name));
    return { encoding: typeof encoding === 'string' ? encoding : 'utf8', guesses: guesses === true, eol };
  });

  /** Read-only files are skipped only if the run `edits`. */
  static async create(edits: boolean): Promise<FileReader> {
    return new FileReader(await readAssociations(), edits);
  }

  private constructor(
    private readonly associations: Associations,
    private readonly edits: boolean,
  ) {}

  /** The part that waits for the file system, and so can be done for many files at once. */
  async fetch(file: Listed): Promise<Fetched | Skipped> {
    const { uri, stat } = file;
    if (isOversized(stat?.size ?? 0)) return { uri, reason: `above ${MAX_FILE_MB} MB` };
    try {
      if (this.edits && (await this.isReadOnly(file))) return { uri, reason: 'read-only' };
      return { ...file, bytes: await vscode.workspace.fs.readFile(uri) };
    } catch {
      return { uri, reason: 'cannot be read' };
    }
  }

  async decode({ bytes, uri, stat }: Fetched): Promise<FileText | Skipped> {
    const open = this.open.get(uri.toString());
    const named = open?.languageId ?? this.associations.byPath(uri.path);
    const { encoding, guesses, eol } = this.settings.for({ uri, languageId: named ?? 'plaintext' });
    // Asked to guess, VS Code takes valid UTF-8 for that.
    const decoded = decodeFile(bytes, guesses ? 'utf8' : encoding);
    if (decoded.kind === 'text') {
      const { text, ...endings } = asInAnEditor(decoded.text, eol === '\r\n' ? eol : '\n');
      const isSure = !guesses || encoding.startsWith('utf') || decoded.text.length !== bytes.length;
      const languageId = named ?? this.associations.byFirstLine(text);
      const file = {
        uri,
        stat,
        text,
        languageId,
        encoding: isSure ? decoded.encoding : encoding,
        ...endings,
        isUnsaved: false,
      };
      return open && !open.isClosed ? asInDocument(file, open) : file;
    }

    if (decoded.kind === 'binary') return { uri, reason: 'binary' };
    if (decoded.kind === 'looksLikeUtf8' && !open)
      return { uri, reason: `looks like UTF-8, but files.encoding is ${encoding}` };
    const document = open ?? (guesses || decoded.kind === 'unsupported' ? await openQuietly(uri) : undefined);
    if (!document) return { uri, reason: UNDECODABLE };
    const { hasMixedEndings } = asInAnEditor(new TextDecoder('latin1').decode(bytes), '\n');
    return asInDocument({ uri, stat, text: '', encoding: undefined, hasMixedEndings }, document);
  }

  private async isReadOnly({ uri, stat }: Listed): Promise<boolean> {
    if (stat?.permissions === vscode.FilePermission.Readonly) return true;
    if (vscode.workspace.fs.isWritableFileSystem(uri.scheme) === false) return true;
    if (this.readOnlyTests.for({ uri, languageId: '' })(uri)) return true;
    return uri.scheme === 'file' && isMarkedReadOnly(uri.fsPath);
  }
}

function folderPathOf(uri: vscode.Uri): string {
  return vscode.workspace.getWorkspaceFolder(uri)?.uri.path ?? '/';
}

function openQuietly(uri: vscode.Uri): Thenable<vscode.TextDocument | undefined> {
  return vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
}
