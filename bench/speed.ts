// npm run bench -- DATA: the whole pipeline on DATA/cuad, beside its floor and its peers.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { availableParallelism, cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseDocument } from 'yaml';
import { atMost, goldleaf, inEmptyFolder, type Measured } from './command.ts';
import { contractPdf } from './speed/contract.ts';
import { measureDrop, measureStartUp } from './speed/latency.ts';
import { floorSeconds, measurePeers } from './speed/peers.ts';

const [data] = process.argv.slice(2);
if (!data) throw new Error('give the folder that holds cuad/: npm run bench -- DATA');
const cuad = resolve(process.env.INIT_CWD ?? '', data, 'cuad');
const folder = join(cuad, 'pdf');
const files = (await readdir(folder)).map((name) => join(folder, name));
console.log(`${availableParallelism()} cores (${cpus()[0]?.model}), Node ${process.version}`);

// The downloads of a first run are not what is measured.
await inEmptyFolder(async (cwd) => {
  await writeFile(join(cwd, 'contract.pdf'), await contractPdf(0));
  await goldleaf(['run', 'contract.pdf'], { cwd });
});

const floor = await floorSeconds(files);
console.log(`floor: ${floor.toFixed(1)} s for ${files.length} documents`);
const took = ({ seconds }: Measured): string => `${seconds.toFixed(1)} s`;

await inEmptyFolder(async (cwd) => {
  const pipeline = parseDocument(await readFile(join(cuad, 'pipeline.yaml'), 'utf8'));
  async function run(): Promise<Measured> {
    await writeFile(join(cwd, 'goldleaf.yaml'), String(pipeline));
    return goldleaf(['run', folder], { cwd });
  }
  const first = await run();
  atMost('the whole pipeline, in floors', first.seconds / floor, 1.2, took(first));
  atMost('peak memory, in GB', first.peakMb / 1024, 1.5, 'all processes together');
  const second = await run();
  atMost('a second run, as a share of the first', second.seconds / first.seconds, 0.03, took(second));
  pipeline.setIn(['fields', 'governing_law', 'description'], 'The state or country whose laws apply to the agreement.');
  const changed = await run();
  atMost(
    "a run after one field's change",
    changed.seconds / first.seconds,
    0.35,
    `${took(changed)}, for every document`,
  );
});

await measureStartUp();
await measureDrop();

await measurePeers(files, floor);
