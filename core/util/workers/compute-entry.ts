import { pathToFileURL } from 'node:url';
import { packagePath } from '../paths.ts';
import type { ComputeJob } from './compute.ts';
import { serveJobs } from './serve.ts';

serveJobs<ComputeJob>(async ({ folder, name, input }, onProgress) => {
  const jobs = await import(pathToFileURL(packagePath('dist/jobs', folder, 'jobs.js')).href);
  return jobs[name](input, onProgress);
});
