import * as vscode from 'vscode';
import { REACH } from '../../core/formats/reading';
import type { Span } from '../../core/text/matching';
import type { DocumentContext, Input } from '../../worker/job';

/** Some ranges of a document as they were at one moment, and the way between a job's offsets and positions. */
export class Snapshot {
  readonly input: Input;
  private readonly version: number;
  private readonly base: number;

  constructor(
    readonly document: vscode.TextDocument,
    ranges: readonly vscode.Range[],
    context: DocumentContext,
  ) {
    const from = new vscode.Position(ranges[0]?.start.line ?? 0, 0);
    const to = document.lineAt(ranges.at(-1)?.end.line ?? 0).range.end;
    this.version = document.version;
    this.base = document.offsetAt(from);
    const text = document.getText(new vscode.Range(from, to));
    const between = (start: number, end: number) => document.getText(this.rangeOf({ start, end }));
    this.input = {
      ...context,
      text,
      before: between(-REACH.before, 0),
      after: between(text.length, text.length + REACH.after),
      targets: ranges.map((range) => ({
        ...this.spanOf(range),
        origin: { line: range.start.line + 1, column: range.start.character + 1 },
      })),
    };
  }

  get isCurrent(): boolean {
    return this.document.version === this.version;
  }

  offsetOf(position: vscode.Position): number {
    return this.document.offsetAt(position) - this.base;
  }

  positionOf(offset: number): vscode.Position {
    return this.document.positionAt(Math.max(0, this.base + offset));
  }

  spanOf({ start, end }: vscode.Range): Span {
    return { start: this.offsetOf(start), end: this.offsetOf(end) };
  }

  rangeOf({ start, end }: Span): vscode.Range {
    return new vscode.Range(this.positionOf(start), this.positionOf(end));
  }

  /** The whole document with `text` in place of the snapshot's. */
  documentWith(text: string): string {
    const whole = this.document.getText();
    return whole.slice(0, this.base) + text + whole.slice(this.base + this.input.text.length);
  }
}
