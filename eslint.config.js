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

export default defineConfig(
  { ignores: ['build', 'dist', 'reports', 'site/dist', 'docs/examples/**/generated'] },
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
  { files: ['site/**', 'test/browser/**'], languageOptions: { globals: globals.browser } },

  // idl + templates -> generator -> generated <- core
  forbid(['generator/**'], [folder(['core', 'generated', 'idl'], 'The generator knows no DOM.'), ownPackage]),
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
