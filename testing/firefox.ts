import puppeteer from 'puppeteer-core';
import { findProgram } from './programs.ts';

export const firefoxProgram = {
  name: 'Firefox',
  setting: 'KITH_FIREFOX',
  commands: ['firefox-esr', 'firefox'],
  elsewhere: ['/Applications/Firefox.app/Contents/MacOS/firefox'],
  debianPackage: 'firefox-esr',
  howToGet: '"sudo apt-get install firefox-esr"',
};

/** Playwright drives only its own patched Firefox, and Puppeteer drives any. It can look up no name, so it reaches only loopback. */
export const launchFirefox = () =>
  puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram(firefoxProgram),
    defaultViewport: { width: 390, height: 844 },
    timeout: 60_000,
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.proxy.type': 0,
      'dom.push.connection.enabled': false,
      'dom.ipc.processPrelaunch.enabled': false,
    },
  });
