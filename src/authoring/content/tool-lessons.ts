// The lessons to which Diagnose and /heap/ send a reader, as the lessons' frontmatter says.
import type { HolderKind, HolderLesson } from '../../site/heap/answer.ts';
import type { FindingKind, FindingLessons } from '../../tracing/findings.ts';
import { siteUrl } from '../build-settings.ts';
import { CONTENT_DIR, lessonOutlines } from './outline.ts';

/** The lessons that teach each kind of finding. */
export function findingLessons(): FindingLessons {
  const lessons: FindingLessons = {};
  for (const { title, path, findings } of lessonOutlines()) {
    const url = siteUrl(`${path}/`);
    for (const [kind, demo] of Object.entries(findings))
      (lessons[kind as FindingKind] ??= []).push({ title, url, fixUrl: `${url}?tab=fix#${demo}` });
  }
  return lessons;
}

/** For each kind of holder, the first lesson that lists it in `holders`. */
export function holderLessons(root = CONTENT_DIR): HolderLesson[] {
  const claims = lessonOutlines(root).flatMap(({ holders, path, title }) =>
    holders.map((entry) => {
      const [kind, anchor] = entry.split('#') as [HolderKind, string?];
      return { kind, title, url: siteUrl(`${path}/${anchor ? `#${anchor}` : ''}`) };
    }),
  );
  return claims.filter((claim) => claim === claims.find(({ kind }) => kind === claim.kind));
}
