import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { loadLesson } from '../../src/authoring/content/lesson.ts';
import { CONTENT_DIR, loadLessonOutline } from '../../src/authoring/content/outline.ts';
import { selectLessons } from '../../src/authoring/content/select-lessons.ts';
import { mutateChallenge, type MutationReport } from './mutate-challenge.ts';
import type { Fate } from './trial.ts';
import { NodeRuntime } from '../../src/authoring/programs/node-runtime.ts';
import { readRequest, runCommand } from '../../src/cli/command.ts';

const CACHE_DIR = '.cache/mutants';

const usage = `Usage: npm run mutate [-- chapter[/lesson]]

Makes small changes to each challenge's fix, and runs the check on each. A mutant that passes
must be listed, with a reason, in survivors.yaml beside the check. See docs/authoring.md.

  --help  Show this text.`;

function tally(reports: MutationReport[]): string {
  const count = (fate: Fate): number => reports.flatMap(({ mutants }) => mutants[fate]).length;
  const [killed, undecided, survived] = [count('killed'), count('undecided'), count('survived')];
  const made = killed + undecided + survived;
  return `${made} mutants, ${killed} killed, ${undecided} without a verdict, ${survived} survived`;
}

await runCommand(usage, async () => {
  const challenges = selectLessons(CONTENT_DIR, readRequest(usage, []).target)
    .flatMap((path) => loadLesson(loadLessonOutline(path, CONTENT_DIR)).samples)
    .filter(({ settings }) => settings.kind === 'challenge');

  using runtime = new NodeRuntime();
  const reports = await pLimit(availableParallelism()).map(challenges, async (sample) => {
    const report = await mutateChallenge(sample, runtime, CACHE_DIR);
    console.log(`${sample.path}: ${tally([report])}`);
    for (const { at, from, to } of report.mutants.undecided) {
      console.log(`  no verdict at ${at}: ${from} → ${to}`);
    }
    return report;
  });
  const problems = reports.flatMap((report) => report.problems);
  for (const { message } of problems) console.error(`\n${message}`);
  console.log(`\nmutate: ${tally(reports)}; ${problems.length} problems`);
  return problems.length === 0;
});
