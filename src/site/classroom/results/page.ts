import { required } from '../../../dom/element.ts';
import { openAssignment } from '../../../reader/assignment.ts';
import { loadCatalog, NO_CATALOG } from '../../../reader/catalog.ts';
import { isPackedExercise } from '../../../reader/exercise.ts';
import { explainFailedDownload } from '../../../reader/failed-download.ts';
import { encodeReadingList } from '../../../reader/reading-list-link.ts';
import { loadChallenges } from './challenges.ts';
import { ClassResults } from './class-results.ts';

/** The page is for the one list in its address. Another list starts it afresh. */
export async function setUpResults(): Promise<void> {
  const chooser = required<HTMLFormElement>(document, '#choose-list');
  const status = required(chooser, '[role=status]');
  const say = (text: string): void => void (status.textContent = text);
  const sayNotDownloaded = async (text: string): Promise<void> =>
    status.replaceChildren(...(await explainFailedDownload(text)));
  chooser.addEventListener('submit', (event) => {
    event.preventDefault();
    const pasted = required<HTMLInputElement>(chooser, 'input').value.replace(/\s/g, '');
    if (pasted.includes('#') && pasted.includes('=')) location.hash = fragmentOf(pasted);
    else say('That is not the link of a reading list or an exercise.');
  });
  addEventListener('hashchange', () => location.hash.includes('=') && location.reload());
  // A browser would otherwise leave the page, to show the file.
  for (const type of ['dragover', 'drop'])
    addEventListener(type, (event) => event.preventDefault());
  if (!location.hash.includes('=')) return;

  const catalog = await loadCatalog();
  if (catalog.length === 0) return sayNotDownloaded(NO_CATALOG);
  const list = await openAssignment(location.hash, catalog);
  if (list.challenges.length === 0)
    return say([...list.problems, 'It has no challenges.'].join(' '));
  const challenges = await loadChallenges(list).catch((error: Error) =>
    sayNotDownloaded(
      `The challenges could not be downloaded (${error.message}). Check your connection and reload.`,
    ),
  );
  if (!challenges) return;

  chooser.hidden = true;
  required(document, '#list-name').textContent = list.title;
  required(document, '#list-facts').textContent = [
    `${challenges.length} challenge${challenges.length === 1 ? '' : 's'}.`,
    ...list.problems,
  ].join(' ');
  takeFiles(new ClassResults(list, challenges));
}

/** An exercise's own link stands for a list of that one exercise. */
function fragmentOf(link: string): string {
  const fragment = link.slice(link.indexOf('#') + 1);
  return isPackedExercise(fragment)
    ? encodeReadingList({ title: '', lessons: [fragment] })
    : fragment;
}

function takeFiles(results: ClassResults): void {
  const picker = required<HTMLInputElement>(document, 'input[type=file]');
  required(document, '#drop').hidden = false;
  required(document, '#choose-files').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    results.add([...(picker.files ?? [])]);
    // Otherwise choosing the same file again would not count as a change.
    picker.value = '';
  });
  addEventListener('drop', ({ dataTransfer }) => {
    if (dataTransfer?.files.length) results.add([...dataTransfer.files]);
  });
  required(document, '#csv').addEventListener('click', () => results.downloadCsv());
}
