import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const forbid = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const folder = (names, message) => ({ regex: `^(\\.\\./)+(${names.join('|')})(/|$)`, message });

const noGenerator = folder(['generator', 'templates'], 'The DOM never loads the generator.');
const ownPackage = { regex: '^idlsmith(/|$)', message: 'Import the source file, not the package.' };

const noDom = folder(['core', 'generated', 'idl'], 'The generator knows no DOM.');

/** The generator's folders in pipeline order. Each may import only from those before it. */
const LAYERS =
  `model diagnostics files config read print patch resolve view targets render write build convert
  core-check project cli`.split(/\s+/);
const later = (layer) => ({
  regex: `^(\\.\\./)+((${LAYERS.slice(LAYERS.indexOf(layer) + 1).join('|')})/|index\\.js)`,
  message: 'A stage imports only from those before it.',
});

export default defineConfig(
  { ignores: ['build', 'dist', 'site/dist', 'docs/examples/**/generated'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['site/**', 'templates/docs/**', 'test/browser/**'],
    languageOptions: { globals: globals.browser },
  },

  // idl + templates -> generator -> generated <- core
  forbid(['generator/**'], [noDom, ownPackage]),
  LAYERS.map((layer) => forbid([`generator/${layer}/**`], [noDom, ownPackage, later(layer)])),
  forbid(
    ['generator/view/neutral/**'],
    [noDom, ownPackage, later('view'), folder(['typescript'], "This layer holds no target's syntax.")],
  ),
  forbid(
    ['generator/targets/*/**'],
    [
      ownPackage,
      {
        regex: '^\\.\\./(?!\\.\\./target\\.js$)',
        message: "A built-in target gets only what users' targets get.",
      },
    ],
  ),
  forbid(['generated/**'], [folder(['core', 'generator'], 'Generated code stands alone.'), ownPackage]),
  forbid(['core/entry/**'], [noGenerator, ownPackage]),
  forbid(
    ['core/**'],
    [
      noGenerator,
      ownPackage,
      {
        regex: '/generated/(?!typescript/)|^(\\.\\.?/)+entry/',
        message: 'Only the entry points know of binding styles.',
      },
    ],
    ['core/entry/**'],
  ),
);
