import { deviceStore, onChangeElsewhere } from '../../reader/device-store.ts';
import { explainFailure } from '../../reader/download.ts';
import { reachedNow, readLastLesson, readSolved, writeLastLesson } from '../../reader/progress.ts';

/** Notes a visit to a lesson, and keeps this page's signs of progress up to date. */
export function followProgress(): void {
  const lesson =
    document.querySelector<HTMLElement>('[data-visited-lesson]')?.dataset.visitedLesson;
  if (lesson) writeLastLesson(deviceStore, reachedNow(lesson));
  offerToContinue();

  let marked = '';
  const mark = (): void => {
    const solved = readSolved(deviceStore).map(({ path }) => path);
    // So a reader who has solved nothing downloads neither the marks nor the catalogue.
    if (solved.join() === marked) return;
    marked = solved.join();
    import('./progress-marks.ts')
      .then(({ markSolved }) => markSolved(new Set(solved)))
      .catch((error) => {
        // Marks are not worth a notice. The next change tries again.
        explainFailure(error);
        marked = '';
      });
  };
  addEventListener('lab-progress', mark);
  onChangeElsewhere(mark);
  mark();
}

/** On the home page, turns the invitation to start into one to continue. */
function offerToContinue(): void {
  const start = document.querySelector<HTMLAnchorElement>('a[data-continue]');
  const last = start && readLastLesson(deviceStore);
  const lesson =
    last && document.querySelector<HTMLAnchorElement>(`[data-lesson="${last.path}"] a`);
  if (!start || !lesson) return;
  start.href = lesson.href;
  start.textContent = `Continue: ${lesson.textContent}`;
}
