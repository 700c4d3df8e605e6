import * as vscode from 'vscode';
import type { Resource } from '../settings/settings';

type File = NonNullable<Resource>;

/** What follows from the settings, which differ only by workspace folder and language. It is worked out once for each. */
export class PerFolder<Value> {
  private readonly known = new Map<string, Value>();

  constructor(private readonly make: (file: File) => Value) {}

  for({ uri, languageId }: File): Value {
    const key = `${vscode.workspace.getWorkspaceFolder(uri)?.index ?? ''} ${languageId}`;
    const value = this.known.get(key) ?? this.make({ uri, languageId });
    this.known.set(key, value);
    return value;
  }
}
