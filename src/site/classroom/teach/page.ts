import { required } from '../../../dom/element.ts';
import { fragmentOf } from '../../../reader/assignment.ts';
import { loadCatalog } from '../../../reader/catalog.ts';
import { deviceStore, onChangeElsewhere } from '../../../reader/device-store.ts';
import { BLANK_BRIEF, isPackedExercise, unpackExercise } from '../../../reader/exercise.ts';
import { adoptSingleBrief, editingAddress, writingAddress } from '../../../reader/own-exercises.ts';
import { toOwnList } from '../../../reader/own-lists.ts';
import { hasLink, LinkError } from '../../../reader/packed-json.ts';
import { SITE } from '../../../reader/site.ts';
import { ENTRY_FILE } from '../../../runtime/program.ts';
import { Notices } from '../../../sandbox/ui/notices.ts';
import { Builder } from './builder.ts';
import { ListDraft } from './list-draft.ts';
import { Shelf } from './shelf.ts';

const FIRST_STARTER = { [ENTRY_FILE]: 'export const answer = 0;\n' };

export function setUpTeachPage(): void {
  adoptSingleBrief(deviceStore);
  const opener = required<HTMLFormElement>(document, '#open-link');
  const field = required<HTMLInputElement>(opener, 'input');
  const notices = new Notices(required(document, '#shelf-notices'), field);
  const draft = new ListDraft(deviceStore);
  const builder = new Builder(draft);
  const shelf = new Shelf(draft, builder, notices);

  async function openLink(fragment: string): Promise<void> {
    notices.clear('link');
    const refuse = (text: string): void => {
      notices.show('link', { text, tone: 'problem' });
      required(document, '#yours').scrollIntoView();
    };
    if (!hasLink(fragment)) return refuse('That is not the link of a reading list or an exercise.');
    if (isPackedExercise(fragment.slice(1))) {
      try {
        const address = await editingAddress(deviceStore, await unpackExercise(fragment.slice(1)));
        // Otherwise Back would come here, and leave again.
        return location[hasLink() ? 'replace' : 'assign'](SITE + address);
      } catch (error) {
        if (!(error instanceof LinkError)) throw error;
        return refuse(error.message);
      }
    }
    await notices.attempt('The list of lessons', async () => {
      const problems = await draft.openLink(fragment, await loadCatalog());
      if (problems.length > 0) refuse(problems.join(' '));
      else builder.reveal();
    });
  }

  // The open list is in the history entry too, so that a reload keeps it even where storage will not.
  const remember = (url?: string): void => history.replaceState({ list: draft.list }, '', url);
  const remembered = toOwnList(history.state?.list);
  if (remembered) draft.open(remembered);
  if (!remembered || draft.isStored) draft.resume(remembered?.key);
  if (hasLink()) void openLink(location.hash);
  // Left in the address, the link would open in place of the edited list at the next reload.
  draft.changes.add((change) =>
    remember(change === 'edited' && hasLink() ? '#builder' : undefined),
  );
  addEventListener('hashchange', () => (hasLink() ? void openLink(location.hash) : remember()));
  onChangeElsewhere(() =>
    draft.isStored && !draft.problem ? draft.resume(draft.list.key) : shelf.draw(),
  );

  opener.addEventListener('submit', (event) => {
    event.preventDefault();
    void openLink(fragmentOf(field.value));
  });
  required(document, '#list-new').addEventListener('click', () => {
    draft.open();
    remember('#builder');
    builder.reveal();
  });
  void writingAddress(FIRST_STARTER, BLANK_BRIEF).then((address) => {
    required<HTMLAnchorElement>(document, '#write-exercise').href = SITE + address;
  });
}
