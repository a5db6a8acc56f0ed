import { parse } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the top down. Each imports only from those after it, so no two import each other. */
const LAYERS = [
  'bench/',
  'cli/',
  'verify/entry.ts',
  'verify/index.ts',
  'verify/check.ts',
  'verify/self/',
  'verify/gate/',
  'verify/paper/',
  'verify/any-paper/',
  'verify/report/',
  'verify/manuscript/',
  'verify/claims/',
  'verify/algebra/',
  'verify/harness/',
  'src/index.ts',
  'src/studies/',
  'src/runs/',
  'src/pages/',
  'src/problem/',
  'src/solver.ts',
  'src/characteristics/',
  'src/galerkin/',
  'src/spectral/',
  'src/text/',
  'src/numerics/',
  'src/arrays.ts',
  'src/mathjs.ts',
  'src/package.ts',
  'src/errors.ts',
  'spec/',
];

/** What a layer may not import, though it stands lower: a pattern and the reason. */
const BARRED = [
  ['cli/', '#spec/', 'cli/ reaches the paper through verify/.'],
  [
    'verify/report/',
    '#(claims|solver|algebra(?!/language/))\\b',
    'A report may typeset a formula, but computes nothing.',
  ],
  ...LAYERS.slice(LAYERS.indexOf('verify/paper/') + 1, LAYERS.indexOf('src/index.ts')).map((layer) => [
    layer,
    '#spec/(?!schemas/|statement$|formula$)',
    'Nothing below verify/paper/ knows this paper. Take a Paper as an argument.',
  ]),
  ['src/', '#spec/(?!schemas/)', 'src/ takes only schemas from spec/.'],
];

const subpathOf = (layer) =>
  ({ 'verify/index.ts': '#verify', 'src/index.ts': '#library' })[layer] ?? `#${parse(layer).name}`;

const TOO_FAR = [
  '\\.\\./\\.\\./',
  'Use a subpath import, such as #spectral, in place of climbing two levels.',
];

/** Refuses static and dynamic imports that begin with one of the patterns. */
function forbidding(files, patterns) {
  const selectors = patterns.map(([pattern, message]) => ({
    selector: `:matches(ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration)[source.value=/^${pattern.replaceAll('/', '\\x2f')}/]`,
    message,
  }));
  return { files, rules: { 'no-restricted-syntax': ['error', ...selectors] } };
}

function rulesOf(layer, place) {
  const above = [...LAYERS.slice(0, place).map(subpathOf), '#test', '#scripts'];
  const patterns = [
    TOO_FAR,
    [`(${above.join('|')})\\b`, `${layer} imports only from the layers below it.`],
    ...BARRED.flatMap(([folder, ...barred]) => (layer.startsWith(folder) ? [barred] : [])),
  ];
  // A relative path out of a layer would escape the order.
  const leaving = (start) => [...patterns, [start, 'Reach another layer by its subpath import.']];
  if (!layer.endsWith('/')) return [forbidding([layer], leaving('\\.'))];
  return [forbidding([`${layer}**/*.ts`], patterns), forbidding([`${layer}*.ts`], leaving('\\.\\./'))];
}

export default defineConfig(
  { ignores: ['dist', 'coverage', 'reports'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{src,spec,verify,cli,bench}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // AssemblyScript's number types are all one to TypeScript, which would take its conversions for idle casts.
    files: ['src/galerkin/kernel/assembly/**/*.ts'],
    extends: [typescript.configs.disableTypeChecked],
  },
  {
    files: ['test/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  forbidding(['test/**', 'scripts/**'], [TOO_FAR]),
  LAYERS.flatMap(rulesOf),
);
