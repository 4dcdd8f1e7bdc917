import { chromium } from 'playwright-core';
import { findProgram, search } from './programs.ts';

export const chromiumProgram = {
  name: 'Chromium',
  setting: 'KITH_CHROMIUM',
  commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
  elsewhere: ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome', chromium.executablePath()],
  debianPackage: 'chromium',
  howToGet: '"sudo apt-get install chromium" or "npm run pnpm -- exec playwright-core install chromium"',
};

export const findChromium = () => findProgram(chromiumProgram);

/** The same engine without the browser's windows, which cost a quarter of a test. */
export const shellProgram = {
  name: 'Chromium’s headless shell',
  setting: chromiumProgram.setting,
  commands: ['chromium-headless-shell'],
  elsewhere: [],
  debianPackage: 'chromium-headless-shell',
};

export const findLightChromium = () =>
  (!process.env[shellProgram.setting] && search(shellProgram)) || findChromium();
