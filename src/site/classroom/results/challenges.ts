import type { Files } from '../../../compiler/files.ts';
import { required } from '../../../dom/element.ts';
import type { Assignment } from '../../../reader/assignment.ts';
import type { CatalogLesson } from '../../../reader/catalog.ts';
import { download } from '../../../reader/download.ts';
import { readSandbox } from '../../../sandbox/ui/read-markup.ts';

/** One column of the table, with all that grading it takes. None of this comes from a student. */
export interface Challenge {
  path: string;
  title: string;
  check: string;
  files: Readonly<Files>;
  readOnly: readonly string[];
}

export function loadChallenges({ items }: Assignment): Promise<Challenge[]> {
  return Promise.all(
    items.flatMap((item) =>
      'exercise' in item
        ? Promise.resolve({ ...item.exercise, path: item.path })
        : item.lesson.samples.filter(({ kind }) => kind === 'challenge').map(fromEmbed),
    ),
  );
}

/** Read as a sandbox reads it, so that the table and the student's own verdict cannot disagree. */
async function fromEmbed({ embedUrl }: CatalogLesson['samples'][number]): Promise<Challenge> {
  const page = await download(embedUrl, async (body) => {
    const html = await body.text();
    const isWhole = /<lab-sandbox.*<\/lab-sandbox>/s.test(html);
    return isWhole && new DOMParser().parseFromString(html, 'text/html');
  });
  const { sample = '', check = '', tabs } = readSandbox(required(page, 'lab-sandbox'));
  const { files = {}, readOnly = [] } = tabs[0]?.code ?? {};
  return { path: sample, title: required(page, 'h1').textContent, check, files, readOnly };
}
