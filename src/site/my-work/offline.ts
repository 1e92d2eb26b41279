import { required } from '../../dom/element.ts';
import {
  COPY_NAME,
  copyState,
  removeCopy,
  saveCopy,
  type CopyState,
} from '../../offline/offline-copy.ts';
import type { Progress } from '../../offline/protocol.ts';

const STATES: Record<CopyState, string> = {
  none: '',
  partial:
    'The download stopped before the end. Check your connection and save again: it goes on from where it stopped.',
  saving: 'Saving the course. You can go on reading meanwhile.',
  ready:
    'The course is saved, and works with no connection. It updates itself when you visit with one.',
};
const DISK_FULL =
  'There is not enough room on this device for the course, so the part that came was removed. Your saved work is untouched. Free some space and save again.';

function whyRefused(): string {
  if (import.meta.env.DEV) return 'Saving needs the built site: use npm start.';
  return isSecureContext
    ? 'This browser does not let the site run a service worker, which offline use needs. A private window or blocked site data can be the cause.'
    : 'Browsers allow offline use only over HTTPS or on localhost.';
}

/** "Save for offline use", with its progress, and the way to remove the copy. */
export function setUpOffline(): void {
  const root = required(document, '.lab-offline');
  const saveButton = required(root, '[data-action=save-offline]');
  const removeButton = required(root, '[data-action=remove-offline]');
  const bar = required<HTMLProgressElement>(root, 'progress');
  const status = required(root, '[role=status]');
  let diskFull = false;

  function show(state: CopyState, text = STATES[state]): void {
    const hadFocus = root.contains(document.activeElement);
    saveButton.hidden = state === 'saving' || state === 'ready';
    removeButton.hidden = state === 'saving' || state === 'none';
    bar.hidden = state !== 'saving';
    status.textContent = text;
    // The button that was pressed may have gone.
    if (hadFocus) status.focus({ preventScroll: true });
    if (state === 'ready') document.documentElement.dataset.offline = 'ready';
    else delete document.documentElement.dataset.offline;
  }

  async function save(): Promise<void> {
    diskFull = false;
    bar.removeAttribute('value');
    show('saving');
    try {
      const showProgress = ({ saved, total }: Progress): void => void (bar.value = saved / total);
      const saved = await saveCopy(showProgress);
      if (!diskFull) show(saved ? 'ready' : 'partial');
    } catch (error) {
      const { name } = error as Error;
      const unreachable =
        name === 'TypeError' && 'serviceWorker' in navigator && !import.meta.env.DEV;
      const text = unreachable
        ? 'The download could not start. Check your connection and save again.'
        : whyRefused();
      show(
        await copyState().catch((): CopyState => 'none'),
        name === 'QuotaExceededError' ? DISK_FULL : text,
      );
    }
  }

  async function remove(): Promise<void> {
    await removeCopy();
    show('none', 'The offline copy is removed. Your saved work is untouched.');
  }

  saveButton.addEventListener('click', () => void save());
  removeButton.addEventListener('click', () => void remove());
  copyState().then(
    (state) => {
      // The reader may have been quicker.
      if (bar.hidden) return state === 'saving' ? save() : show(state);
      return undefined;
    },
    () => show('none', whyRefused()),
  );
  new BroadcastChannel(COPY_NAME).onmessage = () => {
    diskFull = true;
    if (document.documentElement.dataset.offline)
      show(
        'ready',
        'There is no room on this device for an update, so the saved course stays as it is.',
      );
    else show('none', DISK_FULL);
  };
}
