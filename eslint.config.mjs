import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

/** What each folder of src/ may import besides itself. Data flows down this list. */
const mayImport = {
  lab: [],
  runtime: ['lab'],
  compiler: ['runtime'],
  views: ['lab', 'runtime', 'dom'],
  reader: ['compiler', 'runtime', 'dom'],
  sandbox: ['compiler', 'runtime', 'views', 'reader', 'dom'],
  authoring: ['compiler', 'runtime', 'reader'],
  cli: ['authoring', 'compiler', 'runtime'],
  dom: [],
};
const folders = [...Object.keys(mayImport), 'components', 'pages'];
const browserFolders = ['lab', 'compiler', 'views', 'reader', 'sandbox', 'dom'];

const importDirections = Object.entries(mayImport).map(([folder, allowed]) => {
  const forbidden = folders.filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `src/${folder} may import only: ${[folder, ...allowed].join(', ')}.`,
    },
  ];
  if (browserFolders.includes(folder)) {
    patterns.push({ regex: '^node:', message: `src/${folder} must run in a browser.` });
  }
  if (folder === 'lab') {
    patterns.push({ regex: '^[^.]', message: 'The sample loader cannot load packages.' });
  }
  if (folder === 'views') {
    patterns.push(
      { regex: '/runtime/(?!events\\.ts$)', message: 'A view reads events and nothing else.' },
      { regex: '/lab/', allowTypeImports: true, message: 'A view takes only types from lab.' },
    );
  }
  return {
    files: [`src/${folder}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  globalIgnores(['dist', 'build', '.astro', '.cache', 'test-results']),
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  {
    files: ['**/*.mjs'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  importDirections,
  {
    // Samples and cases commit, on purpose, the mistakes that these rules prevent.
    files: ['content/**', 'docs/lesson-template/**', 'tests/cases/**'],
    rules: {
      '@typescript-eslint/no-this-alias': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
      'no-sparse-arrays': 'off',
      'no-unused-private-class-members': 'off',
      'no-useless-assignment': 'off',
    },
  },
);
