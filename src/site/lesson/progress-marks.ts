import { element } from '../../dom/element.ts';
import { challengesOf, loadCatalog, type CatalogLesson } from '../../reader/catalog.ts';

/** Marks lessons in the sidebar and in lesson lists, chapters in the sidebar, and challenges. */
export async function markSolved(solved: ReadonlySet<string>): Promise<void> {
  // A challenge's own mark needs no catalog, so it does not wait for one.
  drawMarks([], solved);
  drawMarks(await loadCatalog(), solved);
}

function drawMarks(lessons: CatalogLesson[], solved: ReadonlySet<string>): void {
  // A reading list looks after the marks of its exercises.
  for (const old of all('.lab-progress:not(.lab-lessons > :not([data-lesson]) > *)')) old.remove();

  const chapters = new Map<Element, string[]>();
  for (const lesson of lessons) {
    const challenges = challengesOf(lesson);
    for (const link of all(`[data-lesson="${lesson.chapter}/${lesson.slug}"] > a`)) {
      link.after(...drawMark(challenges, solved));
    }
    for (const link of all(`#starlight__sidebar a[href="${lesson.url}"]`)) {
      link.append(...drawMark(challenges, solved));
      const label = link.closest('details')?.querySelector('.group-label');
      if (label) chapters.set(label, [...(chapters.get(label) ?? []), ...challenges]);
    }
  }
  for (const [label, challenges] of chapters) label.append(...drawMark(challenges, solved));
  for (const path of solved) {
    const sandbox = `lab-sandbox:is([data-sample="${path}"], [data-work="${path}"])`;
    for (const header of all(`${sandbox} .lab-title`)) {
      header.after(element('span', { class: 'lab-progress', 'data-complete': true }, '✓ Solved'));
    }
  }
}

export function drawMark(challenges: string[], solved: ReadonlySet<string>): HTMLElement[] {
  const count = challenges.filter((path) => solved.has(path)).length;
  if (count === 0) return [];
  const complete = count === challenges.length;
  const spoken = complete ? 'Solved' : `${count} of ${challenges.length} challenges solved`;
  const attributes = { class: 'lab-progress', role: 'img', 'aria-label': spoken, title: spoken };
  const text = complete ? '✓' : `${count}/${challenges.length}`;
  return [element('span', { ...attributes, 'data-complete': complete }, text)];
}

function all(selector: string): NodeListOf<Element> {
  return document.querySelectorAll(selector);
}
