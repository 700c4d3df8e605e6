import type { Casing } from '../../text/casing';
import { indentationOf } from '../../text/whitespace';
import type { Branch, Piece, Program, Step } from '../language';
import { applyForms } from './forms';
import { Line } from './line';

/** What a line becomes; `undefined` if the program does not fit it. */
export function runProgram(program: Program, text: string, casing: Casing): string | undefined {
  if (program.kind === 'steps') return runSteps(program.steps, text);
  const line = lineOf(text);
  const result = runBranches(program.branches, line, casing);
  return result !== undefined && program.keepsIndentation ? line.indentation + result : result;
}

export function runBranches(branches: readonly Branch[], line: Line, casing: Casing): string | undefined {
  for (const { when, pieces } of branches) {
    if (when && when.kind !== 'fits' && !line.meets(when)) continue;
    const result = joinPieces(pieces, line, casing);
    if (result !== undefined || when?.kind !== 'fits') return result;
  }
  return undefined;
}

export function lineOf(text: string): Line {
  const indentation = indentationOf(text);
  return new Line(text.slice(indentation.length), indentation);
}

export function runSteps(steps: readonly Step[], text: string): string | undefined {
  return steps.reduce<string | undefined>((given, step) => (given === undefined ? given : step.run(given)), text);
}

export function joinPieces(pieces: readonly Piece[], line: Line, casing: Casing): string | undefined {
  let result = '';
  for (const piece of pieces) {
    const text = runPiece(piece, line, casing);
    if (text === undefined) return undefined;
    result += text;
  }
  return result;
}

export function runPiece(piece: Piece, line: Line, casing: Casing): string | undefined {
  switch (piece.kind) {
    case 'constant':
      return piece.text;
    case 'indentation':
      return line.indentation;
    case 'part':
      return applyForms(piece.forms, line.part(piece.part), casing);
  }
}
