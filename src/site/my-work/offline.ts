import { required } from '../../dom/element.ts';
import { DownloadError } from '../../offline/fetch-whole.ts';
import { copyState, removeCopy, saveCopy, type CopyState } from '../../offline/offline-copy.ts';
import { copyName, type Progress } from '../../offline/protocol.ts';

const STATES: Record<CopyState, string> = {
  none: '',
  partial: 'The download stopped before the end. Saving again goes on from where it stopped.',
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

function whyNotStarted(error: Error): string {
  if (error.name === 'QuotaExceededError') return DISK_FULL;
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return whyRefused();
  if (error instanceof DownloadError) return `The course could not be downloaded: ${error.message}`;
  // This is how a browser reports its own failed download of the worker's script.
  if (error.name !== 'TypeError') return whyRefused();
  return 'The download could not start. Check your connection and save again.';
}

/** "Save for offline use", with its progress, and the way to remove the copy. */
export function setUpOffline(): void {
  const root = required(document, '.lab-offline');
  const saveButton = required(root, '[data-action=save-offline]');
  const removeButton = required(root, '[data-action=remove-offline]');
  const bar = required<HTMLProgressElement>(root, 'progress');
  const status = required(root, '[role=status]');
  let diskFull = false;
  /** Why the worker's download failed. */
  let cause = '';

  function show(state: CopyState, text = STATES[state]): void {
    const hadFocus = root.contains(document.activeElement);
    saveButton.hidden = state === 'saving' || state === 'ready';
    removeButton.hidden = state === 'saving' || state === 'none';
    bar.hidden = state !== 'saving';
    status.textContent = state === 'partial' ? `${text} ${cause}`.trim() : text;
    // The button that was pressed may have gone.
    if (hadFocus) status.focus({ preventScroll: true });
    if (state === 'ready') document.documentElement.dataset.offline = 'ready';
    else delete document.documentElement.dataset.offline;
  }

  async function save(): Promise<void> {
    diskFull = false;
    cause = '';
    bar.removeAttribute('value');
    show('saving');
    try {
      const showProgress = ({ saved, total }: Progress): void => void (bar.value = saved / total);
      const saved = await saveCopy(showProgress);
      if (!diskFull) show(saved ? 'ready' : 'partial');
    } catch (error) {
      show(await copyState().catch((): CopyState => 'none'), whyNotStarted(error as Error));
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
  new BroadcastChannel(`${copyName()}:download`).onmessage = ({ data }) => {
    cause = `A file could not be downloaded: ${data}`;
    if (status.textContent === STATES.partial) show('partial');
  };
  new BroadcastChannel(copyName()).onmessage = () => {
    diskFull = true;
    if (document.documentElement.dataset.offline)
      show(
        'ready',
        'There is no room on this device for an update, so the saved course stays as it is.',
      );
    else show('none', DISK_FULL);
  };
}
