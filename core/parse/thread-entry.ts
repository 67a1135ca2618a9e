import { parentPort } from 'node:worker_threads';
// Loaded ahead of the first job, which is most likely a PDF.
import './formats/pdf/source.ts';
import { answer, READY } from '../util/workers/replies.ts';
import { type ReadJob, readDocument } from './read-document.ts';

parentPort?.on('message', async (job: ReadJob) => parentPort?.postMessage(await answer(() => readDocument(job))));
parentPort?.postMessage(READY);
