import { defineConfig } from 'vitest/config';

const withPostgres = {
  // Each file has a database and a server of its own, so they can share the loaded modules.
  isolate: false,
  globalSetup: 'testing/global-postgres.ts',
  testTimeout: 90_000,
  hookTimeout: 90_000,
  expect: { poll: { timeout: 30_000 } },
};

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          name: 'unit',
          isolate: false,
          include: ['{shared,client}/src/**/*.test.ts', 'client/build/*.test.ts'],
        },
      },
      {
        test: {
          name: 'postgres',
          include: ['{server/src,simulation,compatibility}/**/*.test.ts'],
          ...withPostgres,
        },
      },
      {
        test: {
          name: 'browser',
          include: ['{e2e,bench}/**/*.test.ts'],
          ...withPostgres,
          globalSetup: [withPostgres.globalSetup, 'testing/global-browsers.ts'],
        },
      },
    ],
  },
});
