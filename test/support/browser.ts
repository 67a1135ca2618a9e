import { chromium } from 'playwright-core';

/** Debian's Chromium, or the one that CHROMIUM names. Coloured fringes on text would spoil a look at its pixels. */
export const launchBrowser = () =>
  chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium', args: ['--disable-lcd-text'] });
