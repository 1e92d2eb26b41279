import { required } from '../../dom/element.ts';
import { loadCatalog } from '../../reader/catalog.ts';
import { askToKeepStorage, deviceStore, onChangeElsewhere } from '../../reader/device-store.ts';
import { exportWork } from '../../reader/export-work.ts';
import { putBack, type Records } from '../../reader/removal.ts';
import { STORAGE_CAUSES } from '../../reader/wording.ts';
import { Notices, type Notice } from '../../sandbox/ui/notices.ts';
import { loadStudy } from '../lesson/study-marks.ts';
import { drawWorkList } from './list.ts';
import { importWork } from './transfer.ts';

export function setUpMyWork(): void {
  const root = required(document, '.lab-my-work');
  const picker = required<HTMLInputElement>(root, 'input[type=file]');
  const action = (name: string): HTMLElement => required(root, `[data-action=${name}]`);
  const notices = new Notices(required(root, '.lab-notices'), action('export'));
  const say = (notice: Notice): void => notices.show('work', notice);

  async function drawList(): Promise<void> {
    // The list only takes titles from the catalog, so it is drawn without them if it must be.
    const lessons = (await notices.attempt('The list of lessons', loadCatalog, drawList)) ?? [];
    const studyOf = await notices.attempt('The list of questions', loadStudy, drawList);
    const studies = lessons.flatMap(({ path }) => studyOf?.(path) ?? []);
    required(root, '.lab-work-list').replaceChildren(...drawWorkList(lessons, studies, offerUndo));
  }

  function changed(notice: Notice): void {
    say(notice);
    dispatchEvent(new Event('lab-progress'));
    void drawList();
  }

  let deletions = 0;
  /** Each deletion has a notice of its own, so that the next does not take its Undo away. */
  function offerUndo(what: string, removed: Records): void {
    const topic = `deleted/${++deletions}`;
    const undo = (): void => {
      const problem = putBack(deviceStore, removed);
      if (problem) notices.show(topic, { text: STORAGE_CAUSES[problem], tone: 'problem', actions });
      else changed({ text: `Brought back ${what}.` });
    };
    const actions = [{ label: 'Undo', act: undo }];
    notices.clear('work');
    notices.show(topic, { text: `Deleted ${what}.`, actions });
    required(root, '.lab-notice:last-child button').focus();
    void drawList();
  }

  function askToClear(): void {
    const clear = (): void => {
      if (deviceStore.denied) return say({ text: STORAGE_CAUSES.denied, tone: 'problem' });
      deviceStore.clear();
      notices.clear('deleted');
      changed({ text: 'Your data is cleared. Close any other tabs that still show your code.' });
    };
    say({
      text: 'Delete all your edits and progress from this browser? Only an exported file can bring them back.',
      tone: 'problem',
      actions: [
        { label: 'Delete everything', act: clear },
        { label: 'Cancel', act: () => {} },
      ],
    });
  }

  action('export').addEventListener('click', () => {
    const { text, made, wayOut } = exportWork();
    say({ text: [text, ...wayOut], tone: made ? 'info' : 'problem' });
  });
  action('import').addEventListener('click', () => picker.click());
  action('clear').addEventListener('click', askToClear);
  picker.addEventListener('change', async () => {
    const file = picker.files?.[0];
    if (file) await importWork(file, changed);
    // Otherwise choosing the same file again would not count as a change.
    picker.value = '';
  });
  onChangeElsewhere(() => void drawList());
  if (deviceStore.denied) say({ text: STORAGE_CAUSES.denied, tone: 'problem' });
  void drawList();
  void askToKeepStorage().then((kept) => {
    if (kept)
      required(document, '#storage-promise').textContent = 'This browser has agreed to keep it.';
  });
}
