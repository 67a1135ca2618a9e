// Loaded ahead of the first job, which is most likely a PDF.
import './formats/pdf/source.ts';
import { serveJobs } from '../util/workers/serve.ts';
import { readDocument } from './read-document.ts';

serveJobs(readDocument);
