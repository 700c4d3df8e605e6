import type { Proposer } from '../proposal';
import { copies } from './copies';
import { counts } from './counts';
import { dates } from './dates';
import { inPlace } from './inPlace';
import { loops } from './loops';
import { numbers } from './numbers';
import { paddings } from './paddings';
import { replacements } from './replacements';
import { slices } from './slices';
import { styles } from './styles';

export const PROPOSERS: readonly Proposer[] = [
  copies,
  slices,
  styles,
  loops,
  replacements,
  inPlace,
  paddings,
  counts,
  numbers,
  dates,
];
