// Lets `npm start` and `npm test` work on a fresh clone.
import { installOnce, ROOT, run } from './project.mjs';

installOnce('package-lock.json', ROOT, () => run('npm', ['ci', '--no-audit', '--no-fund']));
