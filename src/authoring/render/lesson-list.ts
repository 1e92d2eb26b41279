import type { Chapter } from '../outline.ts';
import { siteUrl } from '../urls.ts';
import { markup, type Html } from './html.ts';

export function renderLessonList({ lessons }: Chapter): Html {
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
