import { drawCodeSpans } from '../../../dom/code-spans.ts';
import { element, required } from '../../../dom/element.ts';
import { saveFile } from '../../../dom/save-file.ts';
import type { Assignment } from '../../../reader/assignment.ts';
import { deviceStore } from '../../../reader/device-store.ts';
import { handInFileName, handInId, workFor, writeHandIn } from '../../../reader/hand-in.ts';
import { count, STORAGE_CAUSES } from '../../../reader/wording.ts';
import { readWork } from '../../../reader/work.ts';
import { Notices, type Notice } from '../../../sandbox/ui/notices.ts';

/** Connects `HandIn.astro` to the list that the page shows at the time. */
export function connectHandIn(currentList: () => Assignment | undefined): void {
  const form = required(document, '#hand-in');
  const field = required<HTMLInputElement>(form, 'input');
  const region = required(form, '[role=status]');
  const notices = new Notices(region, field);
  const say = (notice: Notice): void => notices.show('hand-in', notice);

  async function handIn(list: Assignment, name: string): Promise<void> {
    const save = (): void => say({ text: saveHandIn(name, list) });
    const anyway = [{ label: 'Hand in anyway', act: save }];
    const { solved } = workFor(list, readWork(deviceStore));
    if (solved.length === 0) return save();
    say({ text: 'Checking your solved answers once more…', actions: anyway });
    const broken = await notices.attempt(
      'What the check needs',
      async () => (await import('./recheck.ts')).noLongerSolved(list),
      () => handIn(list, name),
    );
    if (broken?.length === 0) return save();
    if (!broken) return say({ text: 'Your answers could not be checked.', actions: anyway });
    const titles = broken.flatMap((title, index) => [
      index > 0 ? ', ' : '',
      element('b', {}, ...drawCodeSpans(title)),
    ]);
    say({
      text: [
        'Nothing is saved yet. You once solved ',
        ...titles,
        ', but the code that you would hand in does not pass the check now. Mend it, or look under More for an earlier version.',
      ],
      tone: 'problem',
      actions: anyway,
    });
  }

  // Not `submit`, which a frame without `allow-forms` never sends. Enter in the field clicks this too.
  required(form, 'button').addEventListener('click', (event) => {
    event.preventDefault();
    const [list, name] = [currentList(), field.value.trim()];
    if (region.firstChild instanceof Text) region.firstChild.remove();
    if (deviceStore.denied) return say({ text: STORAGE_CAUSES.denied, tone: 'problem' });
    if (name) return void (list && handIn(list, name));
    say({ text: 'Type your name first, so that your teacher knows whose work it is.' });
    field.focus();
  });
}

/** Offers the student's file as a download, and says what to do next. */
function saveHandIn(name: string, list: Assignment): (string | Node)[] {
  const work = readWork(deviceStore);
  const json = writeHandIn(name, list, work, handInId(deviceStore, name, list));
  const file = new Blob([json], { type: 'application/json' });
  const { text, wayOut } = saveFile(handInFileName(name, list), file);
  const { drafts, answers = [] } = workFor(list, work);
  const quizzes = answers.length > 0 ? `, and ${count(answers, 'answer')} to questions` : '';
  return [
    `${text} The hand-in holds your code for ${drafts.length} of ${list.challenges.length}${quizzes}. Nothing has been sent: give the file to your teacher.`,
    ...wayOut,
  ];
}
