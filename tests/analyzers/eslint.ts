import js from '@eslint/js';
import { ESLint, type Linter } from 'eslint';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { builtinRules } from 'eslint/use-at-your-own-risk';
import type ts from 'typescript';
import typescript from 'typescript-eslint';
import { AuthorError } from '../../src/authoring/problem.ts';
import type { Finding } from './finding.ts';

type Rules = Iterable<[string, { meta?: { type?: string; deprecated?: unknown } }]>;

/** The rules that their authors class as finding problems, as opposed to matters of style. */
function problemRules(rules: Rules, prefix = ''): Linter.RulesRecord {
  const wanted = [...rules].filter(([, { meta }]) => meta?.type === 'problem' && !meta.deprecated);
  return Object.fromEntries(wanted.map(([name]) => [prefix + name, 'error']));
}

export async function lintFindings(dir: string, programs: ts.Program[]): Promise<Finding[]> {
  const typedRules = Object.entries((typescript.plugin as ESLint.Plugin).rules ?? {}) as Rules;
  const config = [
    js.configs.recommended,
    { rules: problemRules(builtinRules) },
    { rules: problemRules(typedRules, '@typescript-eslint/') },
    ...typescript.configs.strictTypeChecked,
    {
      languageOptions: { parserOptions: { programs } },
      plugins: { 'import-x': importX },
      settings: {
        'import-x/extensions': ['.ts'],
        'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
        'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts'] })],
      },
      rules: {
        'import-x/no-cycle': 'error',
        // typescript-eslint has its own form of this one.
        'no-use-before-define': 'off',
        // It asks for the word `public` on every member.
        '@typescript-eslint/explicit-member-accessibility': 'off',
      },
    },
  ] as Linter.Config[];
  const eslint = new ESLint({ cwd: dir, overrideConfigFile: true, overrideConfig: config });
  const results = await eslint.lintFiles(programs.flatMap((one) => one.getRootFileNames()));
  return results.flatMap(({ filePath: file, messages }) =>
    messages.map(({ ruleId, line, message }) => {
      if (!ruleId) throw new AuthorError(file, line, 'ESLint could not read this.', message);
      return { file, line, rule: ruleId.replace('@typescript-eslint/', '') };
    }),
  );
}
