import { chromium } from 'playwright-core';
import { findChromium } from './system-programs.ts';

/** Coloured fringes on text would spoil a look at its pixels. */
export const launchBrowser = () => chromium.launch({ executablePath: findChromium(), args: ['--disable-lcd-text'] });
