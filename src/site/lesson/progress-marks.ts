import { element } from '../../dom/element.ts';
import { challengesOf, loadCatalog, type CatalogLesson } from '../../reader/catalog.ts';
import { deviceStore } from '../../reader/device-store.ts';
import { readSolved } from '../../reader/progress.ts';
import { drawBadge, drawStudyMarks, loadStudy } from './study-marks.ts';
import styles from './progress-marks.css?inline';

document.head.append(element('style', {}, styles));

/** Marks lessons in the sidebar and in lesson lists, chapters in the sidebar, and challenges. */
export async function markProgress(): Promise<void> {
  const solved = (): Set<string> => new Set(readSolved(deviceStore).map(({ path }) => path));
  // A challenge's own mark needs no catalog, so it does not wait for one.
  markChallenges(solved());
  const lessons = await loadCatalog();
  markSolved(lessons, solved());

  const studyOf = await loadStudy();
  for (const old of all('.lab-study')) old.remove();
  for (const { path, url } of lessons) {
    const marks = (): HTMLElement[] => drawStudyMarks(studyOf(path));
    for (const link of all(`[data-lesson="${path}"] > a`)) link.after(...marks());
    for (const title of all(`#starlight__sidebar a[href="${url}"] > :first-child`)) {
      title.after(...marks());
    }
  }
  const due = document.querySelector('[data-due]');
  if (due) await (await import('../review/home-line.ts')).sayWhatIsDue(due);
}

function markChallenges(solved: ReadonlySet<string>): void {
  for (const old of all('lab-sandbox .lab-progress')) old.remove();
  for (const path of solved) {
    const sandbox = `lab-sandbox:is([data-sample="${path}"], [data-work="${path}"])`;
    for (const header of all(`${sandbox} .lab-title`)) {
      header.after(element('span', { class: 'lab-progress', 'data-complete': true }, '✓ Solved'));
    }
  }
}

function markSolved(lessons: CatalogLesson[], solved: ReadonlySet<string>): void {
  // A reading list looks after the marks of its exercises.
  for (const old of all(':is([data-lesson], #starlight__sidebar) .lab-progress')) old.remove();

  const chapters = new Map<Element, string[]>();
  for (const lesson of lessons) {
    const challenges = challengesOf(lesson);
    for (const link of all(`[data-lesson="${lesson.path}"] > a`)) {
      link.after(...drawMark(challenges, solved));
    }
    for (const link of all(`#starlight__sidebar a[href="${lesson.url}"]`)) {
      link.append(...drawMark(challenges, solved));
      const label = link.closest('details')?.querySelector('.group-label');
      if (label) chapters.set(label, [...(chapters.get(label) ?? []), ...challenges]);
    }
  }
  for (const [label, challenges] of chapters) label.append(...drawMark(challenges, solved));
}

export function drawMark(challenges: string[], solved: ReadonlySet<string>): HTMLElement[] {
  const count = challenges.filter((path) => solved.has(path)).length;
  if (count === 0) return [];
  const complete = count === challenges.length;
  const spoken = complete ? 'Solved' : `${count} of ${challenges.length} challenges solved`;
  const text = complete ? '✓ Solved' : `${count}/${challenges.length}`;
  return [drawBadge('lab-progress', text, spoken, complete)];
}

function all(selector: string): NodeListOf<Element> {
  return document.querySelectorAll(selector);
}
