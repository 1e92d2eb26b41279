// Verifies each lesson and example that has changed since it last passed here.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { CONTENT_DIR, exampleDirs, lessonPaths } from '../../src/authoring/content/outline.ts';
import { verifyLessons } from '../../src/authoring/verify/verify-lessons.ts';
import { runCommand } from '../../src/cli/command.ts';
import { Passes } from './passes.ts';

/** What is on the upstream branch has passed CI, which spares a fresh clone from verifying it all. */
function isAsUpstream(dir: string) {
  const git = (...words: string[]) => spawnSync('git', words, { encoding: 'utf8' });
  return (
    git('diff', '--quiet', '@{upstream}', '--', dir).status === 0 &&
    git('ls-files', '--others', '--', dir).stdout === ''
  );
}

await runCommand('Part of: npm run check', async () => {
  const passes = new Passes('.cache/check/passes');
  const notes = [];
  const hasChanged = (dir: string) => {
    const note = passes.due([dir]);
    if (note && isAsUpstream(dir)) return void note(true);
    return note && notes.push(note);
  };
  const lessons = lessonPaths().filter((path) => hasChanged(join(CONTENT_DIR, path)));
  const examples = exampleDirs().filter(hasChanged);
  if (notes.length === 0) {
    console.log('No lesson has changed.');
    return true;
  }

  const problems = await verifyLessons(lessons, { root: CONTENT_DIR, examples, record: false });
  for (const { message } of problems) console.error(`${message}\n`);
  for (const note of notes) note(problems.length === 0);
  const names = lessons.length > 3 ? `${lessons.length} lessons` : lessons.join(', ');
  console.log(`Changed: ${names || 'examples'}.`);
  return problems.length === 0;
});
