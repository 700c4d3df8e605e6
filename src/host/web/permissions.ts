/** A browser has no files of its own to ask. */
export const isMarkedReadOnly: (path: string) => Promise<boolean> = () => Promise.resolve(false);
