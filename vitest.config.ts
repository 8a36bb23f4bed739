import { defineConfig } from 'vitest/config';

const browserTests = '**/*.browser.test.ts';
const plantedTests = 'harness/check/planted.test.ts';
const slowTests = '**/*.slow.test.ts';
// The tests start hundreds of processes and open no connection, so Node need not read extra certificates for each.
const shared = { testTimeout: 120_000, hookTimeout: 120_000, env: { NODE_EXTRA_CA_CERTS: '' } };

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          ...shared,
          name: 'unit',
          include: ['{algorithms,corpora,reports,harness,scripts}/**/*.test.ts'],
          exclude: [browserTests, plantedTests, slowTests],
        },
      },
      { test: { ...shared, name: 'planted', include: [plantedTests], maxConcurrency: 2, testTimeout: 600_000 } },
      {
        test: {
          ...shared,
          name: 'slow',
          maxConcurrency: 2,
          include: [`{algorithms,corpora,reports,harness,scripts}/${slowTests}`],
          testTimeout: 600_000,
        },
      },
      { test: { ...shared, name: 'browser', include: [`{reports,harness}/${browserTests}`] } },
    ],
  },
});
