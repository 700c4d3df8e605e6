import * as vscode from 'vscode';
import { Associations, type Association } from '../../core/formats/files/associations';
import { isRecord } from '../../core/run/options';

/** What the user's settings and the extensions' manifests say of files' languages. */
export async function readAssociations(): Promise<Associations> {
  const setting = vscode.workspace.getConfiguration('files').get('associations');
  const users = Object.entries(isRecord(setting) ? setting : {}).flatMap(([glob, id]) =>
    typeof id === 'string' ? [{ id, filenamePatterns: [glob] }] : [],
  );
  const contributed = vscode.extensions.all.flatMap(({ packageJSON }) => contributedBy(packageJSON));
  return new Associations(users, contributed, await vscode.languages.getLanguages());
}

function contributedBy(manifest: unknown): Association[] {
  const languages = isRecord(manifest) && isRecord(manifest.contributes) && manifest.contributes.languages;
  return (Array.isArray(languages) ? languages : []).filter(isRecord).map((language) => ({
    id: String(language.id),
    filenames: textsIn(language.filenames),
    filenamePatterns: textsIn(language.filenamePatterns),
    extensions: textsIn(language.extensions),
    firstLine: textsIn([language.firstLine])[0],
  }));
}

function textsIn(list: unknown): string[] {
  return Array.isArray(list) ? list.filter((item) => typeof item === 'string') : [];
}
