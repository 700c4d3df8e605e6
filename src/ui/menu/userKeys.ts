import { parse } from 'jsonc-parser/lib/esm/main.js';
import * as vscode from 'vscode';
import { isRecord, type Arguments } from '../../core/run/options';
import { writeStep } from '../../core/run/steps';
import { asPlainText } from '../../editor/messages';
import type { Dialogue } from '../dialogue';
import type { Offer } from './offers';

/** The keys that the user has given to rows. VS Code has no API for them, so they are read from `keybindings.json`. */
export class UserKeys {
  private readonly keys = new Map<string, string>();

  constructor(bindings: unknown) {
    if (Array.isArray(bindings)) for (const binding of bindings.filter(isRecord)) this.add(binding);
  }

  get isEmpty(): boolean {
    return this.keys.size === 0;
  }

  keyFor({ key, pipeline, steps }: Offer): string | undefined {
    const [step] = steps;
    if (this.isEmpty || !step) return undefined;
    if (pipeline !== undefined) return this.keys.get(runOf('run', { pipeline }));
    return (
      this.keys.get(runOf(key, {})) ??
      this.keys.get(runOf(step.transform.id, step.options)) ??
      this.keys.get(runOf('run', { steps: [writeStep(step)] }))
    );
  }

  private add({ key, command, args }: Arguments): void {
    if (typeof key !== 'string' || typeof command !== 'string' || !command.startsWith('textwright.')) return;
    const label = key.replace(/(?<![^+ ])[a-z]/g, (letter) => letter.toUpperCase());
    this.keys.set(runOf(command.slice('textwright.'.length), isRecord(args) ? args : {}), asPlainText(label));
  }
}

export async function readUserKeys({ services }: Dialogue): Promise<UserKeys> {
  try {
    // An extension's global storage lies two folders below the user's settings.
    const file = vscode.Uri.joinPath(services.storageUri, '../../keybindings.json');
    const text = new TextDecoder().decode(await vscode.workspace.fs.readFile(file));
    return new UserKeys(text.includes('textwright.') ? parse(text) : []);
  } catch {
    // Most people have no such file.
    return new UserKeys([]);
  }
}

function runOf(command: string, argument: Arguments): string {
  return JSON.stringify([command, Object.entries(argument).sort(([a], [b]) => (a < b ? -1 : 1))]);
}
