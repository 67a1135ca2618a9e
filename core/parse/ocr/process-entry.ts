import { serveJobs } from '../../util/workers/serve.ts';
import { damage, type Flaw, flawOf } from '../flaws.ts';
import { openSource } from '../open-source.ts';
import type { PageSource } from '../source.ts';
import { engineFor } from './engine.ts';
import { canvasToGrey, type Grey } from './grey.ts';
import type { Recognition, ScanJob } from './recognition.ts';
import { ocrScale, recognizePage } from './recognize.ts';

let source: PageSource | undefined;

async function drawGrey(from: PageSource, page: number, scale: number): Promise<Grey | Flaw> {
  let lost = false;
  const canvas = await from.draw(page, scale, () => {
    lost = true;
  });
  return lost ? damage('a picture on it cannot be decoded') : canvasToGrey(canvas);
}

async function scan({ file, sheet, languages }: ScanJob): Promise<Recognition | Flaw> {
  if (file) {
    await source?.close();
    source = undefined;
    source = await openSource(file.bytes, file.fileName, file.passwords);
  }
  if (!source) throw new Error('no file is open');
  const scale = ocrScale(sheet);
  const [engine, grey] = await Promise.all([engineFor(languages), drawGrey(source, sheet.number, scale).catch(flawOf)]);
  // The collector does not see how large the canvas and the decoded images are.
  globalThis.gc?.();
  return 'code' in grey ? grey : recognizePage(engine, grey, sheet, scale);
}

serveJobs(scan);
