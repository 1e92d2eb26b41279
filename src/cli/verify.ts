import { checkCourse } from '../authoring/content/course.ts';
import { CONTENT_DIR, exampleDirs } from '../authoring/content/outline.ts';
import { printedMessages } from '../authoring/content/printed-messages.ts';
import { selectLessons } from '../authoring/content/select-lessons.ts';
import { verifyLessons } from '../authoring/verify/verify-lessons.ts';
import { readRequest, runCommand } from './command.ts';

const usage = `Usage: npm run verify [-- [chapter[/lesson]] [--record]]

Type-checks and runs every sample and prediction. Pitfalls and near misses must fail their
check on an assertion, fixes must pass, and recordings must be fresh. See docs/authoring.md.

  --record  Write the recordings instead of comparing with them.
  --help    Show this text.`;

await runCommand(usage, async () => {
  const { target, flags } = readRequest(usage, ['record']);
  checkCourse();
  let verified = 0;
  const problems = await verifyLessons(selectLessons(CONTENT_DIR, target), {
    root: CONTENT_DIR,
    examples: target === undefined ? exampleDirs() : [],
    record: flags.has('record'),
    onVerified(path) {
      verified++;
      console.log(`ok ${path}`);
    },
  });
  // This reads errors.yaml, which names lessons, so it waits until they are sound.
  if (target === undefined && problems.length === 0) printedMessages();
  for (const { message } of problems) console.error(`\n${message}`);
  console.log(`\nverify: ${verified} passed, ${problems.length} failed`);
  return problems.length === 0;
});
