import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { availableParallelism, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Semaphore } from 'async-mutex';
import { GoldleafError, messageOf } from '../../../util/errors.ts';
import { raise } from '../../page-failures.ts';
import type { ConversionLimits, InputFile } from '../format.ts';
import { openArchive, refuseLocked } from './archive.ts';
import { tidySheetHtml } from './sheet-html.ts';

/**
 * Texts become DOCX, in which tracked deletions and hidden text are still marked as such. Sheets become HTML, in which
 * no cell is cut short and no row is split between pages.
 */
const WRITER = { what: 'a text document', component: 'Writer', target: 'docx:MS Word 2007 XML' };
const IMPRESS = { what: 'a presentation', component: 'Impress', target: 'pdf:impress_pdf_Export' };
const CALC = { what: 'a workbook', component: 'Calc', target: 'html:HTML (StarCalc)' };
// biome-ignore format: grouped
const CONVERSIONS = {
  doc: WRITER, odt: WRITER, rtf: WRITER,
  ppt: IMPRESS, pptx: IMPRESS, odp: IMPRESS,
  xls: CALC, xlsx: CALC, ods: CALC,
};
export type ConvertedKind = keyof typeof CONVERSIONS;

const USUAL_PLACES = [
  '/Applications/LibreOffice.app/Contents/MacOS/soffice',
  join(process.env.ProgramFiles ?? 'C:\\Program Files', 'LibreOffice', 'program', 'soffice.exe'),
];

function findLibreOffice(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = folders.flatMap((folder) =>
    ['soffice', 'soffice.exe', 'libreoffice'].map((name) => join(folder, name)),
  );
  const named = process.env.GOLDLEAF_LIBREOFFICE;
  return (named ? [named] : [...onPath, ...USUAL_PLACES]).find((path) => existsSync(path));
}

/** No macro runs and no link is followed. What would still reach for the network meets a proxy that hangs up. */
function profileSettings(proxyPort: number): string {
  const settings: Record<string, Record<string, string | number | boolean>> = {
    'Office.Common/Security/Scripting': {
      DisableMacrosExecution: true,
      MacroSecurityLevel: 3,
      BlockUntrustedRefererLinks: true,
      DisableActiveContent: true,
    },
    'Office.Calc/Content/Update': { Link: 1 },
    'Inet/Settings': {
      ooInetProxyType: 2,
      ...Object.fromEntries(
        ['HTTP', 'HTTPS', 'FTP'].flatMap((scheme) => [
          [`ooInet${scheme}ProxyName`, '127.0.0.1'],
          [`ooInet${scheme}ProxyPort`, proxyPort],
        ]),
      ),
    },
  };
  const items = Object.entries(settings).flatMap(([path, values]) =>
    Object.entries(values).map(
      ([name, value]) =>
        `<item oor:path="/org.openoffice.${path}"><prop oor:name="${name}" oor:op="fuse"><value>${value}</value></prop></item>`,
    ),
  );
  return `<?xml version="1.0"?><oor:items xmlns:oor="http://openoffice.org/2001/registry">${items.join('')}</oor:items>`;
}

/** Gives false if it ran out of time. LibreOffice starts processes of its own, so the whole group is ended. */
async function run(program: string, args: string[], { seconds, signal }: ConversionLimits): Promise<boolean> {
  signal?.throwIfAborted();
  const isWindows = process.platform === 'win32';
  const child = spawn(program, args, { stdio: 'ignore', detached: !isWindows, windowsHide: true });
  let wasEnded = false;
  const end = (): void => {
    if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
    wasEnded = true;
    if (isWindows) spawn('taskkill', ['/pid', String(child.pid), '/t', '/f'], { stdio: 'ignore' });
    else process.kill(-child.pid, 'SIGKILL');
  };
  const timer = setTimeout(end, seconds * 1000);
  signal?.addEventListener('abort', end);
  process.on('exit', end);
  try {
    await once(child, 'exit');
  } catch (error) {
    const message = `LibreOffice at "${program}" does not start (${messageOf(error)}); install it again, or set GOLDLEAF_LIBREOFFICE`;
    throw new GoldleafError('input', 'file_unsupported', message);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', end);
    process.off('exit', end);
  }
  signal?.throwIfAborted();
  return !wasEnded;
}

/** Each conversion has a profile of its own: the user's settings do not apply, and their LibreOffice may stay open. */
async function convertWith(
  program: string,
  { bytes, fileName }: InputFile,
  kind: ConvertedKind,
  limits: ConversionLimits,
): Promise<InputFile> {
  const { target, component } = CONVERSIONS[kind];
  const folder = await mkdtemp(join(tmpdir(), 'goldleaf-office-'));
  const proxy = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  try {
    await once(proxy, 'listening');
    const [input, profile] = [join(folder, `document.${kind}`), join(folder, 'profile')];
    await mkdir(join(profile, 'user'), { recursive: true });
    await writeFile(
      join(profile, 'user', 'registrymodifications.xcu'),
      profileSettings((proxy.address() as AddressInfo).port),
    );
    await writeFile(input, bytes);
    const args = [
      `-env:UserInstallation=${pathToFileURL(profile)}`,
      '--headless',
      '--norestore',
      '--convert-to',
      target,
    ];
    if (!(await run(program, [...args, '--outdir', folder, input], limits))) {
      const message = `"${fileName}" took LibreOffice more than ${limits.seconds} s; save it as a PDF, or ${raise('max_ocr_page_seconds')}`;
      throw new GoldleafError('input', 'parse_timeout', message);
    }
    const [extension] = target.split(':');
    const output = join(folder, `document.${extension}`);
    if (existsSync(output)) {
      const made = await readFile(output);
      const tidied = extension === 'html' ? Buffer.from(tidySheetHtml(made.toString('latin1')), 'latin1') : made;
      return { bytes: tidied, fileName: `${fileName}.${extension}` };
    }
    const cause = `it is damaged or needs a password, or LibreOffice ${component} is not installed`;
    throw new GoldleafError('input', 'file_damaged', `"${fileName}" cannot be converted: ${cause}; save it as a PDF`);
  } finally {
    proxy.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** One conversion takes a core and some 300 MB. */
const conversions = new Semaphore(Math.min(4, availableParallelism()));

export async function convertOfficeFile(
  file: InputFile,
  kind: ConvertedKind,
  limits: ConversionLimits,
): Promise<InputFile> {
  refuseLocked(file);
  if (/^(od.|pptx|xlsx)$/.test(kind)) await (await openArchive(file)).verify();
  const program = findLibreOffice();
  if (program) return conversions.runExclusive(() => convertWith(program, file, kind, limits));
  const remedy = 'install LibreOffice (or set GOLDLEAF_LIBREOFFICE to its soffice program), or save the file as a PDF';
  const message = `"${file.fileName}" is ${CONVERSIONS[kind].what} (${kind.toUpperCase()}) that needs LibreOffice, which was not found; ${remedy}`;
  throw new GoldleafError('input', 'file_unsupported', message);
}
