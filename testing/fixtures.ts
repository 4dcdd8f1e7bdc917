import { chromium } from 'playwright-core';
import { afterAll, expect, inject, onTestFinished } from 'vitest';
import { launchOptions, openPhone } from './browser.ts';
import { findLightChromium } from './chromium.ts';
import { startFaultyProxy } from './faulty-proxy.ts';
import { createDatabase } from './postgres.ts';
import { startServer } from './server.ts';

/** A server with a database of its own, for one test file. */
export async function serverForFile(options) {
  const database = await createDatabase(inject('postgresUrl'));
  const server = await startServer(database.url, options);
  afterAll(server.stop);
  return server;
}

/** A browser that lives for seconds never earns back its optimising compilers or its helper processes. */
const shortLived = [
  '--js-flags=--no-opt --no-maglev --liftoff-only',
  '--in-process-gpu',
  '--enable-features=NetworkServiceInProcess2',
];

let shared;

/**
 * A phone that is closed with its test, which fails if a page threw. Launching a browser costs more than most
 * tests do, so it is a private profile in a shared one. Notifications and real storage need it `onDisk`.
 */
export async function phoneFor(url, { onDisk, ...options } = {}) {
  if (!onDisk)
    shared ??= chromium.launch({ ...launchOptions(shortLived), executablePath: findLightChromium() });
  const phone = await openPhone(url, {
    ...(onDisk ? { args: shortLived } : { browser: await shared }),
    ...options,
  });
  onTestFinished(async () => {
    await phone.close();
    expect(phone.errors).toEqual([]);
  });
  return phone;
}

export async function signedInPhone(url, { account }, options) {
  const phone = await phoneFor(url, options);
  await phone.resume(account);
  return phone;
}

/** A signed-in browser whose every request passes through a proxy that the test controls. */
export async function phoneBehindProxy(server, who, options) {
  const proxy = await startFaultyProxy(server.url);
  onTestFinished(proxy.stop);
  return { proxy, phone: await signedInPhone(proxy.url, who, options) };
}
