/**
 * The language to read a file in, from the editor's id for it. The editor says `plaintext` of all that it does not
 * know, an untitled scrap of Markdown too, so that is no language here.
 */
export function languageOfFile(languageId: string, path: string): string | undefined {
  return languageId === 'plaintext' ? /\.(csv|tsv)$/i.exec(path)?.[1]?.toLowerCase() : languageId;
}
