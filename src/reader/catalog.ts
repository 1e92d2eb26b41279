import { downloadJson } from './download.ts';
import { releaseUrl } from './release.ts';

/** What the reader's pages use of `/catalog.json`. */
export interface CatalogLesson {
  /** `chapter/slug` */
  path: string;
  title: string;
  url: string;
  /** The ids of its predictions and quiz questions. */
  questions: string[];
  samples: { id: string; kind: string; embedUrl: string }[];
}

type PublishedLesson = Omit<CatalogLesson, 'path'> & { chapter: string; slug: string };

export async function loadCatalog(): Promise<CatalogLesson[]> {
  const { lessons } = await downloadJson<{ lessons: PublishedLesson[] }>(
    releaseUrl('catalog.json'),
    (catalog) => catalog.lessons[0]?.samples,
  );
  return lessons.map((lesson) => ({ ...lesson, path: `${lesson.chapter}/${lesson.slug}` }));
}

/** As `chapter/lesson/id`. */
export function challengesOf({ path, samples }: CatalogLesson): string[] {
  return samples.flatMap(({ id, kind }) => (kind === 'challenge' ? `${path}/${id}` : []));
}
