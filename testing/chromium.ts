import { chromium } from 'playwright-core';
import { findProgram } from './programs.ts';

export const chromiumProgram = {
  name: 'Chromium',
  setting: 'KITH_CHROMIUM',
  commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
  elsewhere: ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome', chromium.executablePath()],
  debianPackage: 'chromium',
  howToGet: '"sudo apt-get install chromium" or "npm run pnpm -- exec playwright-core install chromium"',
};

export const findChromium = () => findProgram(chromiumProgram);
