import { globSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path/posix';
import { expect, test } from 'vitest';
import { loadCourse } from '../../../src/authoring/content/course.ts';
import { answerFor, survivorsOf } from '../../../src/sandbox/features/tracing/holders/answers.ts';
import { Timeline } from '../../../src/sandbox/features/tracing/stepping/timeline.ts';
import { traceOnNode, shownPrograms } from '../../support/trace-on-node.ts';

const programs = shownPrograms();
const links = globSync('content/**/*.md').flatMap((file) =>
  [...readFileSync(file, 'utf8').matchAll(/\]\((\/[^)]*\?(?:step|why)=[^)]+)\)/g)].map(
    ([, link]) => link,
  ),
);

test('lessons link to steps and to holders', () => {
  expect(links.join()).toMatch(/\?step=/);
  expect(links.join()).toMatch(/\?why=/);
});

test.concurrent.each([...new Set(links)])('%s leads somewhere', async (link) => {
  const { pathname, searchParams: asks, hash } = new URL(link, 'http://localhost');
  const page = pathname === '/' ? `${dirname(loadCourse().home.sample)}/` : pathname.slice(1);
  const name = `${page}${hash.slice(1)}/${asks.get('tab') ?? 'pitfall'}`;
  const { files } = programs.find((program) => program.name === name);
  if (asks.has('step')) {
    return expect(
      new Timeline(await traceOnNode(files, 'steps')).find(asks.get('step')),
    ).toBeDefined();
  }
  const plain = await traceOnNode(files);
  const { id } = survivorsOf(plain).find((survivor) => survivor.name === asks.get('why'));
  expect(answerFor(id, plain, await traceOnNode(files, 'holders'))).toHaveProperty('paths');
});
