import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Forbids the files of one layer to import the folders that `forbidden` matches. */
function layer(folder, forbidden, message) {
  const regex = `^(\\.\\./)+(${forbidden})`;
  const dynamicImport = `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`;
  return {
    files: [`${folder}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
      'no-restricted-syntax': ['error', { selector: dynamicImport, message }],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'coverage', 'reports', '.stryker-tmp'] },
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
    files: ['src/kernel/assembly/**/*.ts'],
    extends: [typescript.configs.disableTypeChecked],
  },
  {
    files: ['test/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  layer('spec', '(src|verify|cli|fixtures|test|bench)/', 'spec/ is data and imports no other layer.'),
  layer('src', '(verify|cli|fixtures|test|bench)/|spec/(?!schemas/)', 'src/ may import only spec/schemas/.'),
  layer('verify', '(cli|test|bench)/', 'verify/ may import only src/, spec/ and fixtures/.'),
  layer('cli', '(spec|fixtures|test|bench)/', 'cli/ may import only src/ and verify/.'),
);
