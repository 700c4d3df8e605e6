import { prefixed, TextwrightError } from '../../core/error';
import { languageOfFile } from '../../core/formats/fileLanguage';
import { findUnwritable } from '../../core/formats/files/decoding';
import { lineEndingAfter } from '../../core/run/pipeline';
import type { Moment, Request } from '../../core/run/request';
import { groupDigits, quote } from '../../core/text/wording';
import { wholeInput, type Answer, type Want } from '../../worker/job';
import type { Runner } from '../../worker/runner';
import { checkFitsAnEditor } from '../outputs/outputs';
import { openDocument } from '../targets/activeEditor';
import { contextFor } from '../targets/context';
import { ReadySteps, stepsFor } from '../work';
import { asInDocument, type FileText, type Skipped } from './fileText';
import { checkUnchangedOnDisk, FileChanged } from './landing';
import { checkChangedCount } from './limits';
import { hasChangedOnDisk, nameOf, type Listed } from './listing';
import type { Pace } from './pacing';
import { PerFolder } from './perFolder';
import type { FileReader } from './reading';
import { Tally } from './tally';
import type { FileEdit } from './workspaceEdit';

const AS_EDIT = { kind: 'edit', offsets: [], isWholeDocument: true } as const;

/** A request worked out on each of many files, as a whole document in its own language. */
export class FilesWork {
  readonly tally = new Tally();
  private readonly prepared: PerFolder<Promise<{ ready: ReadySteps; context: ReturnType<typeof contextFor> }>>;

  constructor(
    runner: Runner,
    request: Request & { readonly moment: Moment },
    private readonly source: { readonly files: readonly Listed[]; readonly reader: FileReader },
    private readonly pace: Pace,
  ) {
    this.prepared = new PerFolder(async (file) => ({
      ready: new ReadySteps(runner, { ...request, steps: await stepsFor(request, file) }, file),
      context: contextFor(file, '\n', request.moment),
    }));
  }

  /** Each file that gives any text, with that text. */
  async *asTexts(): AsyncGenerator<{ readonly file: FileText; readonly text: string }> {
    for await (const file of this.read()) {
      const { text, notes } = await this.run(file, { kind: 'text' });
      this.tally.add(notes, text !== '');
      if (text !== '') yield { file, text };
    }
  }

  /** The edits of the files that change. Only these are opened, and only once no step can fail on the others. */
  async asEdits(): Promise<FileEdit[]> {
    const planned: FileEdit[] = [];
    for await (const file of this.read()) {
      const edit = await this.editOf(file);
      if (edit) checkChangedCount(planned.push(edit));
    }
    const edits: FileEdit[] = [];
    const open = async (edit: FileEdit) => {
      try {
        return { edit, shown: asInDocument(edit.file, await openDocument(edit.file.uri)) };
      } catch (error) {
        throw prefixed(error, nameOf(edit.file));
      }
    };
    for await (const { edit, shown } of this.pace.fetched(planned, open)) {
      this.pace.report(`opening ${groupDigits(edits.length + 1)} of ${groupDigits(planned.length)}`);
      const confirmed = await this.confirm(edit, shown);
      if (confirmed) edits.push(confirmed);
    }
    await checkUnchangedOnDisk(edits, this.pace);
    return edits;
  }

  private async *read(): AsyncGenerator<FileText> {
    const { files, reader } = this.source;
    let done = 0;
    for await (const fetched of this.pace.fetched(files, (file) => reader.fetch(file))) {
      this.pace.report(`${groupDigits(++done)} of ${groupDigits(files.length)}`);
      const file = 'reason' in fetched ? fetched : await reader.decode(fetched);
      if ('reason' in file) this.tally.skip(file);
      else yield file;
    }
  }

  /** The editor has the last word on a file's text and language. Where it read them otherwise, the work is done again. */
  private async confirm(edit: FileEdit, shown: FileText | Skipped): Promise<FileEdit | undefined> {
    const { file } = edit;
    if ('reason' in shown) {
      this.tally.skip(shown);
      return undefined;
    }
    const isSameText = shown.text === file.text;
    if (isSameText && shown.languageId === file.languageId && shown.lineEnding === file.lineEnding) return edit;
    if (!isSameText && (file.isUnsaved || shown.isUnsaved || (await hasChangedOnDisk(file))))
      throw new FileChanged(file);
    return this.editOf(shown);
  }

  private async editOf(file: FileText): Promise<FileEdit | undefined> {
    const { changes, lineEnding, isExact, notes } = await this.run(file, AS_EDIT);
    const setsEndings =
      file.hasMixedEndings && lineEndingAfter((await this.prepared.for(file)).ready.request.steps) !== undefined;
    const changesAnything = changes.length > 0 || lineEnding !== file.lineEnding || setsEndings;
    if (changesAnything && file.hasMixedEndings && !setsEndings) {
      this.tally.skip({ uri: file.uri, reason: 'mixed line endings, which saving would change' });
      return undefined;
    }
    this.tally.add(isExact ? notes : [...notes, "Line endings in a result became the file's own."], changesAnything);
    if (!changesAnything) return undefined;

    const added = changes.map(({ text }) => text).join('');
    checkFitsAnEditor(added);
    const lost = findUnwritable(added, file.text, file.encoding);
    if (lost === undefined) return { file, changes, lineEnding };
    throw new TextwrightError(
      `${nameOf(file)}: Its encoding, ${file.encoding ?? 'as VS Code chose it'}, may not hold ${quote(lost)}.`,
    );
  }

  private async run<W extends Want>(file: FileText, want: W): Promise<Answer<W>> {
    const { ready, context } = await this.prepared.for(file);
    const { uri, text, languageId, lineEnding } = file;
    // Each file draws random values of its own, and the first those that its preview showed.
    const entropy = uri === this.source.files[0]?.uri ? context.entropy : `${context.entropy ?? ''} ${uri.path}`;
    const input = wholeInput(text, { ...context, language: languageOfFile(languageId, uri.path), lineEnding, entropy });
    try {
      return await ready.run(input, want, this.pace.signal);
    } catch (error) {
      throw prefixed(error, nameOf(file));
    }
  }
}
