import type { Proposer } from '../proposal';
import { copies } from './copies';
import { dates } from './dates';
import { counts, loops } from './loops';
import { numbers } from './numbers';
import { replacements } from './replacements';
import { slices } from './slices';
import { styles } from './styles';

export const PROPOSERS: readonly Proposer[] = [copies, slices, styles, loops, replacements, counts, numbers, dates];
