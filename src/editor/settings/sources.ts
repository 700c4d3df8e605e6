import * as vscode from 'vscode';
import { TextwrightError } from '../../core/error';
import { isSource, type Source } from '../../core/run/options';
import { optionsOf, type Step } from '../../core/run/steps';
import { quote } from '../../core/text/wording';

export const CLIPBOARD: Source = { from: 'clipboard' };

/** A scheme has two letters or more, which tells it from a Windows drive. */
export const URI = /^[a-z][a-z\d+.-]+:/i;
export const ABSOLUTE_PATH = /^(?:[a-z]:|[/\\])/i;

/** The step's second texts that are given by where they are, each with its option's name. */
export function sourcesOf({ transform, options }: Step): [string, Source][] {
  return Object.entries(options).flatMap(([name, value]): [string, Source][] =>
    isSource(value) && optionsOf(transform)[name]?.type === 'document' ? [[name, value]] : [],
  );
}

/** The folders and the file of a path that leads down from the workspace's folder; `undefined` for any other. */
export function pathInWorkspace({ from }: Source): string[] | undefined {
  const names = from.split(/[/\\]/);
  return URI.test(from) || ABSOLUTE_PATH.test(from) || names.includes('..') ? undefined : names;
}

/** A workspace's settings come from other people, so they reach only its own files, and only once it is trusted. */
export function checkWorkspaceMayRead(step: Step): void {
  for (const [, source] of sourcesOf(step)) {
    const from = quote(source.from);
    if (!vscode.workspace.isTrusted)
      throw new TextwrightError(`An untrusted workspace's settings may not read a text from ${from}.`);
    if (!pathInWorkspace(source)) {
      throw new TextwrightError(
        `A workspace's settings may only read its own files, by a path from its folder, and ${from} is not one.`,
      );
    }
  }
}
