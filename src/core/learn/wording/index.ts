// Programs in plain words.

import { quote } from '../../text/wording';
import type { Piece, Program, Test } from '../language';
import { tellForm } from './forms';
import { tellPart, tellPattern } from './parts';

export function tellProgram(program: Program): string {
  if (program.kind === 'steps') return program.steps.map(({ title }) => title).join(', then ');
  const told = program.branches.map(({ when, pieces }, index) => {
    const body = pieces.map(tellPiece).join(', then ') || 'nothing';
    if (when?.kind === 'fits') return `where it can: ${body}`;
    if (when) return `if the line ${tellCondition(when)}: ${body}`;
    return index > 0 ? `otherwise: ${body}` : body;
  });
  return told.join('; ');
}

function tellCondition(condition: Test): string {
  const noun = tellPattern(condition.pattern);
  const one =
    noun.startsWith('"') && condition.pattern.kind !== 'field'
      ? noun
      : `${/^(?:[aeioI]|8|1[18]-)/.test(noun) ? 'an' : 'a'} ${noun}`;
  if (condition.kind !== 'has')
    return `${{ starts: 'starts with', ends: 'ends with', is: 'is' }[condition.kind]} ${one}`;
  return condition.least === 1 ? `has ${one}` : `has ${one} at least ${condition.least} times`;
}

function tellPiece(piece: Piece): string {
  if (piece.kind === 'constant') return quote(piece.text);
  return piece.kind === 'indentation' ? 'the indentation' : piece.forms.reduce(tellForm, tellPart(piece.part));
}
