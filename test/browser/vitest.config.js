import { defineConfig } from 'vitest/config';
import { sourceAliases } from '#scripts/source-aliases';

// Needs Chromium, so it is no part of `npm test`: npx vitest run --config test/browser/vitest.config.js
export default defineConfig({
  resolve: { alias: sourceAliases() },
  test: { include: ['test/browser/*.browser.ts'], testTimeout: 600_000, hookTimeout: 600_000 },
});
