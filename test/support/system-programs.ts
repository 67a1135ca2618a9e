// The programs that the tests need beside Node. Vitest runs `setup` once, before any test.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

const onPath = (...names: string[]) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

/** The browser that CHROMIUM names, else Chromium or Chrome wherever it is installed. */
export const findChromium = () =>
  process.env.CHROMIUM || onPath('chromium', 'chromium-browser', 'google-chrome') || [MAC_CHROME].find(existsSync);

/** Debian keeps the server's programs off the PATH. */
export function findInitdb() {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
  return versions.map((version) => join(DEBIAN_POSTGRES, version, 'bin/initdb')).find(existsSync) ?? onPath('initdb');
}

const succeeds = (program: string, ...args: string[]) => spawnSync(program, args, { stdio: 'ignore' }).status === 0;

/** Debian packs each of LibreOffice's applications on its own. */
function hasOffice(library: string) {
  const soffice = onPath('soffice');
  return soffice && (!onPath('apt-get') || existsSync(join(dirname(realpathSync(soffice)), library)));
}

/** Each Debian package, and whether what it brings is there. */
const PACKAGES: Record<string, () => unknown> = {
  chromium: findChromium,
  postgresql: () => findInitdb() ?? onPath('micromamba'),
  'libreoffice-writer-nogui': () => hasOffice('libswlo.so'),
  'libreoffice-calc-nogui': () => hasOffice('libsclo.so'),
  'libreoffice-impress-nogui': () => hasOffice('libsdlo.so'),
  'python3-pip': () => succeeds('python3', '-m', 'pip', '--version'),
};

export function setup() {
  const missing = Object.keys(PACKAGES).filter((name) => !PACKAGES[name]?.());
  if (missing.length === 0) return;
  if (!onPath('apt-get'))
    throw new Error(`The tests need what these Debian packages bring; install it: ${missing.join(' ')}`);
  console.log(`Installing what the tests need: ${missing.join(' ')}`);
  const [program = '', ...prefix] = [
    ...(process.getuid?.() === 0 ? [] : ['sudo']),
    'env',
    'DEBIAN_FRONTEND=noninteractive',
  ];
  for (const args of [['update'], ['install', '--yes', ...missing]]) {
    execFileSync(program, [...prefix, 'apt-get', '-qq', ...args], { stdio: ['inherit', 'ignore', 'inherit'] });
  }
}
