import { COMMENT, restructuredRoleOf } from '../../comments/body';
import { docTagOf } from '../../comments/docTags';
import { isDrawn } from '../../comments/signs';
import { sampleUnder, sampleUpTo, type LineRules, type Role } from '../lineRules';
import { unmarkedProse } from './indented';

const RESTRUCTURED_TEXT: LineRules = {
  ...COMMENT,
  kind: 'paragraph',
  roleOf(line, surroundings) {
    const { indent } = surroundings;
    if (/^=+(?: +=+)+$/.test(line) || line.startsWith('>>> ')) return { stays: true, sample: sampleUpTo(/^$/) };
    if (/^(?:\||\+[-=]|__ )/.test(line) || isDrawn(line)) return { stays: true };
    const field = line.startsWith(':') ? docTagOf(line) : undefined;
    const ending: Role = line.endsWith('::') ? { sample: sampleUnder(indent) } : { holds: 'prose' };
    return restructuredRoleOf(line, surroundings) ?? { ...field, ...ending };
  },
};

export const restructuredProse = (text: string) => unmarkedProse(RESTRUCTURED_TEXT, text);
