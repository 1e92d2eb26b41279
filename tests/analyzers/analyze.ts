import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { survey } from './survey.ts';
import { loadCourse } from '../../src/authoring/content/course.ts';
import { loadLessons } from '../../src/authoring/content/lesson.ts';
import { CONTENT_DIR } from '../../src/authoring/content/outline.ts';
import { displayPath } from '../../src/authoring/places.ts';
import { UsageError } from '../../src/authoring/problem.ts';
import { readRequest, runCommand } from '../../src/cli/command.ts';

const RECORDING = join(CONTENT_DIR, 'analyzers.recorded.json');

const usage = `Usage: npm run analyze

Runs tsc, ESLint and the .NET SDK's analyzers on every demo and its C# twin, and writes what they
say to ${displayPath(RECORDING)}. See "What the tools catch" in docs/authoring.md.

  --help  Show this text.`;

await runCommand(usage, async () => {
  const { target } = readRequest(usage, []);
  if (target) throw new UsageError(`The whole site is analyzed at once: drop "${target}".`);
  const { notAnalyzed } = loadCourse();
  const demos = loadLessons()
    .filter(({ path }) => !notAnalyzed.includes(path))
    .flatMap(({ samples }) => samples)
    .filter(({ settings }) => settings.kind === 'demo');
  writeFileSync(RECORDING, `${JSON.stringify(await survey(demos, '.cache/analyzers'), null, 2)}\n`);
  console.log(`analyze: ${demos.length} demos, written to ${displayPath(RECORDING)}`);
  return true;
});
