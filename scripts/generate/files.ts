import { readFileSync } from 'node:fs';
import { contributions } from './manifest';
import { reference } from './reference';
import { keybindingsSchema, settingsSchema, workspaceSchema } from './schemas';
import { SURFACE_FILE, withNewFacts } from './surface';

const json = (value: unknown) => `${JSON.stringify(value, undefined, 2)}\n`;
/** Indented, the schemas would be three times the size, and only the editor reads them. */
const schema = (value: unknown) => `${JSON.stringify(value)}\n`;

/** Every generated file by its path, as it should read. */
export function generatedFiles(): Record<string, string> {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  return {
    'package.json': json({ ...manifest, contributes: { ...manifest.contributes, ...contributions } }),
    'media/schemas/settings.json': schema(settingsSchema),
    'media/schemas/workspace.json': schema(workspaceSchema),
    'media/schemas/keybindings.json': schema(keybindingsSchema),
    'docs/transforms.md': reference,
    [SURFACE_FILE]: withNewFacts(readFileSync(SURFACE_FILE, 'utf8')),
  };
}
