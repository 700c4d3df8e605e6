import { readFileSync } from 'node:fs';
import { contributions } from './manifest';
import { reference } from './reference';
import { keybindingsSchema, settingsSchema } from './schemas';

const json = (value: unknown) => `${JSON.stringify(value, undefined, 2)}\n`;

/** Every generated file by its path, as it should read. */
export function generatedFiles(): Record<string, string> {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  return {
    'package.json': json({ ...manifest, contributes: { ...manifest.contributes, ...contributions } }),
    'media/schemas/settings.json': json(settingsSchema),
    'media/schemas/keybindings.json': json(keybindingsSchema),
    'docs/transforms.md': reference,
  };
}
