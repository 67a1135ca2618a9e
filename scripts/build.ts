// The steps of the build that follow the compiler.
import { chmod } from 'node:fs/promises';
import { packagePath } from '../core/paths.ts';

await chmod(packagePath('dist/cli/main.js'), 0o755);
