import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The subpath imports of package.json lead into dist/. For tests, these lead to the sources in its place. */
export function sourceAliases() {
  const manifest = new URL('../package.json', import.meta.url);
  return Object.entries(JSON.parse(readFileSync(manifest, 'utf8')).imports).map(([name, target]) => ({
    find: new RegExp(`^${name.replace('*', '(.*)')}$`),
    replacement: fileURLToPath(
      new URL(target.replace(/dist\/(.*)\.js$/, '$1.ts').replace('*', '$1'), manifest),
    ),
  }));
}
