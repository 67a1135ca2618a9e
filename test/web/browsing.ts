import type { Browser, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import type { Served } from './served.ts';

/** Every test fails on a script error, a dialog, or a request to another host. */
export async function openView(browser: Browser, server: Served, view: string) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.setDefaultTimeout(90_000);
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  page.on('dialog', (dialog) => [faults.push(dialog.message()), dialog.dismiss()]);
  page.on('request', (request) => request.url().startsWith(`${server.url}/`) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(`${server.url}/#/${view}`);
  return page;
}

export const card = (page: Page, title: string) => page.getByRole('listitem', { name: title, exact: true });
export const choose = (page: Page, title: string) => card(page, title).getByRole('button').first().click();
export const shows = (page: Page, title: string, text: string) =>
  card(page, title).locator('.choose').filter({ hasText: text }).waitFor();
