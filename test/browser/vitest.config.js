import { defineConfig } from 'vitest/config';

// Needs Chromium and Firefox, so it is no part of `npm test`:
//   [REPORT=FOLDER] npx vitest run --config test/browser/vitest.config.js
export default defineConfig({
  test: {
    server: { deps: { external: [/\/dist\//] } },
    include: ['test/browser/*.browser.ts'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
