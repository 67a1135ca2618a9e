import { execFileSync } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../../test/support/browser.ts';

export async function printWithChromium(html: string): Promise<Uint8Array> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.setContent(html);
    return await page.pdf({ printBackground: true, margin: { top: '1in', right: '1in', bottom: '1in', left: '1in' } });
  } finally {
    await browser.close();
  }
}

/** Needs `soffice` on the PATH. */
export async function printWithLibreOffice(html: string): Promise<Uint8Array> {
  const folder = await mkdtemp(join(tmpdir(), 'goldleaf-print-'));
  try {
    await writeFile(join(folder, 'page.html'), html);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    const options = ['--headless', '--infilter=HTML (StarWriter)', '--convert-to', 'pdf'];
    execFileSync('soffice', [profile, ...options, 'page.html'], { cwd: folder, stdio: 'ignore' });
    return await readFile(join(folder, 'page.pdf'));
  } finally {
    await rm(folder, { recursive: true });
  }
}
