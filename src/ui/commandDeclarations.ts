/** The commands that are not transforms. The manifest's entries are generated from these. */
export const COMMANDS = {
  pick: { title: 'Transform Text…' },
  buildPipeline: { title: 'Build a Pipeline…' },
  run: { title: 'Run a Saved Pipeline…' },
  pasteTransformed: { title: 'Paste Transformed…' },
  runOnFiles: { title: 'Run on Files…' },
  repeat: { title: 'Repeat the Last Run' },
  copyAsKeybinding: { title: 'Copy the Last Run as a Keybinding' },
  openSample: { title: 'Open the Sample Text' },
  applyReview: { title: 'Apply the Reviewed Change', reviewButton: 'Apply' },
  discardReview: { title: 'Discard the Reviewed Change', reviewButton: 'Discard' },
} as const;
