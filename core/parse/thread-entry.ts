import { parentPort } from 'node:worker_threads';
// Loaded ahead of the first job, which is most likely a PDF.
import './pdf/source.ts';
import { type ReadJob, readDocument } from './read-document.ts';
import { answer, READY } from './runners/replies.ts';

parentPort?.on('message', async (job: ReadJob) => parentPort?.postMessage(await answer(() => readDocument(job))));
parentPort?.postMessage(READY);
