// Some libraries come as hundreds of small modules, and Node takes longer to find those than a short run takes.
// The build packs them into a few files in dist/libraries/, with their licences.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const FOLDER = join('dist', 'libraries');

/** Each library, and what it is to export. */
const PACKED = {
  '@observablehq/plot': '*',
  '@sinclair/typebox': '*',
  '@stdlib/stats-base-dists-beta-quantile': '{ default }',
  '@stdlib/stats-base-dists-chisquare-quantile': '{ default }',
  '@stdlib/stats-base-dists-normal-quantile': '{ default }',
  '@stdlib/stats-base-dists-t-quantile': '{ default }',
  ajv: '{ Ajv }',
  'linkedom/worker': '{ parseHTML }',
  yaml: '{ Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument }',
};

const packedName = (library) => library.replace('@', '').replace('/', '-');

export async function packLibraries() {
  const { build } = await import('esbuild');
  rmSync(FOLDER, { recursive: true, force: true });
  const reexport = {
    name: 'reexport',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^packed:/ }, ({ path }) => ({ path: path.split(':')[1], namespace: 'packed' }));
      onLoad({ filter: /./, namespace: 'packed' }, ({ path }) => ({
        contents: `export ${PACKED[path]} from '${path}';`,
        resolveDir: '.',
      }));
    },
  };
  const { metafile } = await build({
    entryPoints: Object.keys(PACKED).map((library) => ({
      in: `packed:${library}`,
      out: packedName(library),
    })),
    plugins: [reexport],
    bundle: true,
    splitting: true,
    minifyWhitespace: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    // CommonJS libraries ask for Node's own modules with `require`.
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
    outdir: FOLDER,
    metafile: true,
  });
  writeFileSync(join(FOLDER, 'LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)));
}

/** Points the imports of a compiled file at the packed libraries. */
export function withPackedLibraries(path, code) {
  return code.replace(/(?<=^(?:import .*|\}) from ")[^"]+(?=";$)/gm, (library) =>
    library in PACKED ? `${relative(dirname(path), FOLDER)}/${packedName(library)}.js` : library,
  );
}

/** Each text once, under the names of the packages that it covers. */
function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  const covered = new Map();
  for (const folder of [...folders].sort()) {
    for (const file of readdirSync(folder).filter((name) => /^(licen[cs]e|notice)/i.test(name))) {
      const text = readFileSync(join(folder, file), 'utf8');
      covered.set(text, [...(covered.get(text) ?? []), folder.split('node_modules/').at(-1)]);
    }
  }
  return [...covered].map(([text, names]) => `${names.join('\n')}\n\n${text}`).join('\n\n');
}
