import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';
import { promisify } from 'node:util';
import { pipInstall } from '../support/programs.ts';

/** Runs a script that has Arrow, Delta Lake's own reader and `args` at hand, and gives its `result`. */
export async function python(script: string, ...args: string[]) {
  const PYTHONPATH = ['pyarrow==27.0.0', 'deltalake==1.7.0'].map((name) => pipInstall(name)).join(delimiter);
  const whole = `import json, os, sys, deltalake, pyarrow as pa, pyarrow.parquet as pq
args, result = sys.argv[1:], None
${script}
print(json.dumps(result, default=lambda value: value.isoformat()), flush=True)
os._exit(0)`;
  const env = { ...process.env, PYTHONPATH, AWS_EC2_METADATA_DISABLED: 'true' };
  const { stdout } = await promisify(execFile)('python3', ['-c', whole, ...args], { env, maxBuffer: 2 ** 28 });
  return JSON.parse(stdout);
}

/** Every table of a lake in a folder, as JSON. */
export const readLake = (folder: string) =>
  python(
    'result = {name: deltalake.DeltaTable(os.path.join(args[0], name)).to_pyarrow_table().to_pylist() for name in os.listdir(args[0])}',
    folder,
  );
