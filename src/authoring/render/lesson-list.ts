import type { Chapter, LessonOutline } from '../content/outline.ts';
import { siteUrl } from '../build-settings.ts';
import { markup, type Html } from './html.ts';

export function renderChapterContents({ slug, lessons }: Chapter): Html {
  return markup`
    ${renderLessonList(lessons)}
    <p class="lab-intro-facts">The chapter is also on <a href="${siteUrl(`print/${slug}/`)}">one printable page</a>.</p>`;
}

export function renderLessonList(lessons: readonly LessonOutline[]): Html {
  const items = lessons.map(
    ({ path, title, description, minutes }) => markup`
      <li data-lesson="${path}">
        <a href="${siteUrl(`${path}/`)}">${title}</a>
        <span class="lab-minutes">${minutes} min</span>
        <p>${description}</p>
      </li>`,
  );
  return markup`<ol class="lab-lessons not-content">${items}</ol>`;
}
