import { defineConfig } from 'vitest/config';

const browserTests = '**/*.browser.test.ts';
const shared = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          ...shared,
          name: 'unit',
          include: ['{algorithms,corpora,reports,harness}/**/*.test.ts'],
          exclude: [browserTests],
        },
      },
      { test: { ...shared, name: 'browser', include: [`{reports,harness}/${browserTests}`] } },
    ],
  },
});
