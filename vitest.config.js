import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const TESTS = readdirSync('test', { recursive: true })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `test/${name}`);

/** These replace globals, and so each needs a process of its own. */
const MOCKING = TESTS.filter((file) =>
  /\bvi\.(stub|spy|useFake)|process\.(chdir|env\.\w+ =)/.test(readFileSync(file, 'utf8')),
);

export default defineConfig({
  test: {
    // The tests run the build, as users do. Through Vite's own loader the arithmetic would be far slower.
    globalSetup: 'test/support/build.ts',
    server: { deps: { external: [/\/dist\//] } },
    projects: [
      { extends: true, test: { name: 'mocking', include: MOCKING } },
      // Loading and compiling the product anew for every file would take a fifth of the time.
      {
        extends: true,
        test: { name: 'plain', include: TESTS.filter((file) => !MOCKING.includes(file)), isolate: false },
      },
    ],
    // Vitest would leave one core idle, which on two is half of them.
    maxWorkers: '100%',
    setupFiles: ['test/support/seed-properties.ts'],
    // A guard against hangs, not a measure of speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    coverage: {
      provider: 'custom',
      customProviderModule: 'scripts/coverage-of-build.js',
      // The kernel runs as WebAssembly, which V8's coverage does not see.
      include: ['dist/{src,verify}/**/*.js'],
      reporter: ['text-summary', 'html'],
      thresholds: { 'src/**': { lines: 90 }, 'verify/**': { lines: 90 } },
    },
  },
});
