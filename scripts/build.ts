// The steps of the build that follow the compiler.
import { chmod } from 'node:fs/promises';
import { packagePath } from '../core/util/paths.ts';
import { bundleEngine } from './bundle-engine.ts';
import { bundlePage } from './bundle-page.ts';
import { bundleWorkflows } from './bundle-workflows.ts';

await Promise.all([bundleWorkflows(), bundlePage(), bundleEngine()]);
await chmod(packagePath('dist/cli/main.js'), 0o755);
