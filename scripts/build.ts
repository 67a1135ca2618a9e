// The steps of the build that follow the compiler.
import { chmod } from 'node:fs/promises';
import { packagePath } from '../core/util/paths.ts';
import { bundleJobs } from './bundle-jobs.ts';
import { bundlePage } from './bundle-page.ts';
import { bundleWorkflows } from './bundle-workflows.ts';

await Promise.all([bundleWorkflows(), bundlePage(), bundleJobs()]);
await chmod(packagePath('dist/cli/main.js'), 0o755);
