import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/source-aliases.js';

export default defineConfig({
  resolve: { alias: sourceAliases() },
  test: {
    include: ['test/**/*.test.ts'],
    // Vitest would leave one core idle, which on two is half of them.
    maxWorkers: '100%',
    setupFiles: ['test/support/seed-properties.ts'],
    // A guard against hangs, not a measure of speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    coverage: {
      provider: 'v8',
      include: ['src/**/*.ts', 'verify/**/*.ts'],
      // AssemblyScript runs as WebAssembly, which V8's coverage does not see.
      exclude: ['src/galerkin/kernel/assembly/**'],
      reporter: ['text-summary', 'html'],
      thresholds: { 'src/**': { lines: 90 }, 'verify/**': { lines: 90 } },
    },
  },
});
