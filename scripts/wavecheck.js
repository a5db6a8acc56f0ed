#!/usr/bin/env node
// The installed command. It is there even if the build never ran, so that npx does not look for the name in a registry.
import { existsSync } from 'node:fs';

const main = new URL('../dist/cli/main.js', import.meta.url);
if (existsSync(main)) await import(main.href);
else {
  console.error(
    'error: wavecheck was installed from git with --ignore-scripts, and so was never built. Install it without that flag, ' +
      'or install the tarball that `npm pack --ignore-scripts=false GIT_URL` makes, which needs no scripts.',
  );
  process.exitCode = 3;
}
