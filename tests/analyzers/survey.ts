import { readFileSync, rmSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript';
import type { Sample } from '../../src/authoring/content/sample.ts';
import { findSdk } from '../../src/authoring/dotnet/sdk.ts';
import { readText } from '../../src/authoring/read-text.ts';
import { analyzerFindings } from './dotnet.ts';
import { lintFindings } from './eslint.ts';
import type { Finding } from './finding.ts';
import { compilerFindings, openPrograms } from './typescript.ts';

/** For each rule, the lines that it points at, as `file:line: code`. */
type Complaints = Record<string, string[]>;

interface Report {
  /** The rules that complain more of the pitfall than of the fix. */
  typescript: Complaints;
  /** The names of those that complain of the fix just as much. */
  inFixToo: string[];
  csharp?: Complaints;
}

export interface Survey {
  tools: string[];
  /** By `chapter/lesson/sample`. */
  samples: Record<string, Report>;
}

/** Runs the compiler, the linter and .NET's analyzers on these demos, in a scratch folder. */
export async function survey(demos: readonly Sample[], scratchDir: string): Promise<Survey> {
  const sdk = await findSdk();
  const root = resolve(scratchDir);
  rmSync(root, { recursive: true, force: true });
  const programs = openPrograms(
    demos.flatMap(({ path, variants }) =>
      variants
        .filter(({ role }) => role === 'pitfall' || role === 'fix')
        .map(({ role, files }) => ({ dir: join(root, path, role), files })),
    ),
  );
  const twinOf = ({ path }: Sample): string => join(root, path, 'csharp', 'twin.cs');
  const twins = new Map(
    demos
      .filter(({ settings }) => settings.csharp)
      .map((demo) => [twinOf(demo), readText(join(demo.dir, 'twin.cs'))]),
  );
  const findings = [
    ...programs.flatMap(compilerFindings),
    ...(await lintFindings(root, programs)),
    ...(await analyzerFindings(root, twins)),
  ];

  const samples = demos.map((demo): [string, Report] => {
    const about = (folder: string): Complaints =>
      complaintsIn(join(root, demo.path, folder), findings);
    const fix = about('fix');
    const { cured = [], kept = [] } = Object.groupBy(
      Object.entries(about('pitfall')),
      ([rule, lines]) => (lines.length > (fix[rule]?.length ?? 0) ? 'cured' : 'kept'),
    );
    const inFixToo = kept.map(([rule]) => rule);
    const csharp = twins.has(twinOf(demo)) ? about('csharp') : undefined;
    return [demo.path, { typescript: Object.fromEntries(cured), inFixToo, csharp }];
  });
  return {
    tools: [`TypeScript ${ts.version}`, `ESLint ${ESLint.version}`, `.NET ${sdk.runtimeVersion}`],
    samples: Object.fromEntries(samples),
  };
}

function complaintsIn(dir: string, findings: readonly Finding[]): Complaints {
  const complaints: Complaints = {};
  const inside = findings
    .filter(({ file }) => resolve(file).startsWith(dir + sep))
    .sort(
      (a, b) => a.rule.localeCompare(b.rule) || a.file.localeCompare(b.file) || a.line - b.line,
    );
  for (const { file, line, rule } of inside) {
    const code = readFileSync(file, 'utf8').split('\n')[line - 1] ?? '';
    // The wrapper that a twin was given shares a line with its code.
    const own = code.replace(/^namespace Twin.*args\) \{|^\} \} /, '').trim();
    (complaints[rule] ??= []).push(`${relative(dir, file).replaceAll(sep, '/')}:${line}: ${own}`);
  }
  return complaints;
}
