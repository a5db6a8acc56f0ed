// Vitest's V8 coverage, for tests that run dist/ as Node loads it. Its source maps lead back to the TypeScript.
import { readFileSync } from 'node:fs';
import v8 from '@vitest/coverage-v8';

export default {
  ...v8,
  async getProvider() {
    const transformFile = async (path) => ({
      code: readFileSync(path, 'utf8'),
      map: JSON.parse(readFileSync(`${path}.map`, 'utf8')),
    });
    return Object.assign(await v8.getProvider(), { transformFile });
  },
};
