import { required } from '../../../dom/element.ts';
import { fragmentOf, hasWork, openAssignment } from '../../../reader/assignment.ts';
import { loadCatalog } from '../../../reader/catalog.ts';
import { hasLink } from '../../../reader/packed-json.ts';
import { count } from '../../../reader/wording.ts';
import { Notices } from '../../../sandbox/ui/notices.ts';
import { loadChallenges } from '../challenges.ts';
import { ClassResults } from './class-results.ts';

/** The page is for the one list in its address. Another list starts it afresh. */
export async function setUpResults(): Promise<void> {
  const chooser = required<HTMLFormElement>(document, '#choose-list');
  const status = required(chooser, '[role=status]');
  const say = (text: string): void => void (status.textContent = text);
  chooser.addEventListener('submit', (event) => {
    event.preventDefault();
    const fragment = fragmentOf(required<HTMLInputElement>(chooser, 'input').value);
    if (hasLink(fragment)) location.hash = fragment;
    else say('That is not the link of a reading list or an exercise.');
  });
  addEventListener('hashchange', () => hasLink() && location.reload());
  // A browser would otherwise leave the page, to show the file.
  for (const type of ['dragover', 'drop'])
    addEventListener(type, (event) => event.preventDefault());
  if (!hasLink()) return;

  const notices = new Notices(status, required(chooser, 'input'));
  let results: ClassResults | undefined;
  /** Files that are dropped before the challenges have come wait for them. */
  const early: File[] = [];
  takeFiles((files) => {
    if (results) return results.add(files);
    early.push(...files);
    notices.show('early', { text: 'Your files will be checked once the challenges have come.' });
    notices.retry();
  });

  await notices.attempt('The list of challenges', async () => {
    const list = await openAssignment(location.hash, await loadCatalog());
    if (!hasWork(list))
      return say([...list.problems, 'It has no challenges or quizzes.'].join(' '));
    const challenges = await loadChallenges(list);

    chooser.hidden = true;
    required(document, '#drop').hidden = false;
    required(document, '#list-name').textContent = list.title;
    required(document, '#list-facts').textContent = [
      `${count(challenges, 'challenge')}.`,
      ...list.problems,
    ].join(' ');
    results = new ClassResults(list, challenges);
    if (early.length > 0) results.add(early);
  });
}

function takeFiles(take: (files: File[]) => void): void {
  const picker = required<HTMLInputElement>(document, 'input[type=file]');
  required(document, '#choose-files').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    take([...(picker.files ?? [])]);
    // Otherwise choosing the same file again would not count as a change.
    picker.value = '';
  });
  addEventListener('drop', ({ dataTransfer }) => {
    if (dataTransfer?.files.length) take([...dataTransfer.files]);
  });
}
