import { sameFiles } from '../compiler/files.ts';
import { deviceStore, onChangeElsewhere } from '../reader/device-store.ts';
import { DraftKeeper } from '../reader/draft-keeper.ts';
import { PLAYGROUND, type Draft } from '../reader/drafts.ts';
import type { StorageProblem } from '../reader/store.ts';
import type { CodePane } from './code-pane.ts';
import type { LabSandbox } from './lab-sandbox.ts';
import type { Notice } from './notices.ts';
import { reportSaving } from './saving-notice.ts';
import type { Change } from './workspace.ts';

/** Restores one tab's code, saves it on every keystroke, and says when there is a choice to make. */
export class SavedEdits {
  readonly #keeper: DraftKeeper;
  /** Whether the last change reached storage. */
  saved = true;
  readonly #sandbox: LabSandbox;
  readonly #pane: CodePane;
  #justRestored: boolean;
  #loan: 'arriving' | 'shown' | undefined;
  #noticeShown: string | undefined;

  constructor(sandbox: LabSandbox, pane: CodePane) {
    const { workspace, panel } = pane;
    const { sample } = sandbox.dataset;
    const place = sample ? `${sample}/${panel.dataset.panel}` : PLAYGROUND;
    this.#sandbox = sandbox;
    this.#pane = pane;
    this.#keeper = new DraftKeeper(deviceStore, place, workspace.original);
    workspace.replace(this.#keeper.files);
    this.#justRestored = workspace.edited && place !== PLAYGROUND;

    workspace.onChange((change) => this.#save(change));
    sandbox.addEventListener('panechange', () => this.#advise());
    onChangeElsewhere(() => {
      this.#keeper.guardAgainstOtherTabs();
      this.#advise();
    });
    this.#advise();
  }

  /** The stored versions besides the one on screen, newest first. */
  otherVersions(): Draft[] {
    const { files } = this.#pane.workspace;
    return this.#keeper.drafts().filter((draft) => !sameFiles(draft.files, files));
  }

  /** Code that `show` puts in is someone else's: it displaces the saved code only once changed. */
  borrow(show: () => void): void {
    const before = this.#loan;
    this.#loan = 'arriving';
    show();
    if (this.#loan === 'arriving') this.#loan = before;
    this.#advise();
  }

  #save(change: Change): void {
    if (this.#loan === 'arriving') {
      this.#loan = 'shown';
      this.saved = false;
      return;
    }
    const { files } = this.#pane.workspace;
    const continues = change === 'typed' && !this.#loan;
    this.#loan = undefined;
    this.#justRestored = false;
    this.#report(continues ? this.#keeper.save(files) : this.#keeper.replace(files));
  }

  #report(problem: StorageProblem | undefined): void {
    this.saved = !problem;
    // Going back to the published code writes nothing, so it says nothing about storage.
    if (problem || this.#pane.workspace.edited) reportSaving(this.#sandbox.notices, problem);
    this.#advise();
  }

  #advise(): void {
    const { notices, pane } = this.#sandbox;
    const notice = pane === this.#pane && !this.#loan ? this.#advice() : undefined;
    // Showing it afresh on each keystroke would make a screen reader repeat it.
    if (notice?.text === this.#noticeShown) return;
    this.#noticeShown = notice?.text;
    const topic = `saved/${this.#pane.panel.dataset.panel}`;
    if (notice) notices.show(topic, notice);
    else notices.clear(topic);
  }

  #advice(): Notice | undefined {
    const keeper = this.#keeper;
    if (keeper.outdated) {
      const { original } = this.#pane.workspace;
      return {
        text: 'The published code was updated after you edited it. This is your version.',
        actions: [
          this.#choice('Use the updated code', () =>
            this.#sandbox.replaceCode(
              original,
              'This is the updated code. Yours is kept under More.',
            ),
          ),
          this.#choice('Keep mine', () => this.#report(keeper.acceptUpdate())),
        ],
      };
    }
    if (keeper.rival()) {
      return {
        text: 'You have another version of this code, from another browser tab or an import. Both are kept.',
        actions: [
          this.#choice('Switch to it', () => this.#takeRival()),
          this.#choice('Keep this one', () => this.#declineRival()),
        ],
      };
    }
    if (!this.#justRestored) return undefined;
    return { text: 'These are your saved edits. Reset brings back the original.' };
  }

  #choice(label: string, choose: () => void): { label: string; act: () => void } {
    const act = (): void => {
      this.#noticeShown = undefined;
      choose();
      this.#advise();
    };
    return { label, act };
  }

  #takeRival(): void {
    const rival = this.#keeper.rival();
    if (rival) this.#sandbox.replaceCode(rival.files, 'This is the other version.');
  }

  #declineRival(): void {
    const rival = this.#keeper.rival();
    if (rival) this.#keeper.setAside(rival);
    this.#report(this.#keeper.replace(this.#pane.workspace.files));
  }
}
