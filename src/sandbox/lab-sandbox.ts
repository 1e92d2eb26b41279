import type { Files } from '../compiler/files.ts';
import { copyText } from '../dom/clipboard.ts';
import { required } from '../dom/element.ts';
import { LIMITS } from '../runtime/limits.ts';
import { CodePane } from './code-pane.ts';
import { addFileControls } from './file-controls.ts';
import { openLinkedTab } from './linked-tab.ts';
import { toggleMore } from './more/disclosure.ts';
import { Notices } from './notices.ts';
import { RunDisplay } from './run-display.ts';
import { Run } from './run.ts';
import { connectRuntimeControl } from './runtime-choice.ts';
import { SavedEdits } from './saved-edits.ts';
import { recordWhenSolved } from './solved-challenge.ts';
import { listenToTabs, markSelectedTab } from './tabs.ts';

/** Brings the markup of `src/authoring/render/sandbox.ts` to life. */
export class LabSandbox extends HTMLElement {
  readonly #runner = required(this, '.lab-runner');
  readonly #tabs = this.querySelector<HTMLElement>('.lab-tabs');
  readonly #panels = [...this.querySelectorAll<HTMLElement>('.lab-panel')];
  readonly notices = new Notices(required(this, '.lab-notices'));
  readonly panes = this.#panels
    .filter((panel) => panel.querySelector('.lab-files'))
    .map((panel) => new CodePane(panel));
  check = this.querySelector('.lab-check code')?.textContent;
  readonly #display = new RunDisplay(this.#runner, this.notices, (limit) => this.run(limit));
  readonly #runs = new Map<CodePane, Run>();
  readonly #savedEdits = new Map<CodePane, SavedEdits>();
  #pane = this.panes[0] as CodePane;

  constructor() {
    super();
    const actions: Record<string, (source: HTMLElement) => void> = {
      run: () => this.run(),
      stop: () => this.#runs.get(this.#pane)?.stop(),
      edit: () => this.#pane.edit({ focus: true }),
      reset: () => this.replaceCode(this.#pane.workspace.original, 'The code is back as it was.'),
      more: (source) => void toggleMore(this, source),
      reveal: () => this.select('fix')?.focus(),
      'copy-twin': (source) => void copyTwin(source),
    };
    for (const source of this.querySelectorAll<HTMLElement>('[data-action]')) {
      source.addEventListener('click', () => actions[source.dataset.action ?? '']?.(source));
    }
    // In the capture phase, since Monaco has a use of its own for these keys.
    this.addEventListener('keydown', (event) => this.#runOnShortcut(event), true);
    if (this.#tabs) listenToTabs(this.#tabs, (name) => this.select(name));
    for (const pane of this.panes) {
      pane.workspace.onChange(() => this.#update());
      addFileControls(this, pane);
      this.#savedEdits.set(pane, new SavedEdits(this, pane));
    }
    connectRuntimeControl(this);
    recordWhenSolved(this);
    openLinkedTab(this);

    if (this.dataset.kind === 'playground') {
      void import('./playground.ts').then(({ setUpPlayground }) => setUpPlayground(this));
    }
  }

  /** The code that Run would run. */
  get pane(): CodePane {
    return this.#pane;
  }

  /** For the code in view. */
  get savedEdits(): SavedEdits {
    return this.#savedEdits.get(this.#pane) as SavedEdits;
  }

  run(timeLimitMs: number = LIMITS.runMs): void {
    const pane = this.#pane;
    const { compiled: url } = this.dataset;
    const precompiled = url ? { url, variant: pane.panel.dataset.panel ?? '' } : undefined;
    const source = { workspace: pane.workspace, check: this.check, precompiled };
    this.#runs.get(pane)?.stop();
    this.#runs.set(pane, new Run(source, timeLimitMs, () => this.#update()));
    this.#update();
  }

  /** Shows a tab by name, and returns it. On a challenge, this reveals the tabs. */
  select(name: string): HTMLElement | undefined {
    const panel = this.#panels.find(({ dataset }) => dataset.panel === name);
    if (!panel || !this.#tabs) return undefined;
    this.#tabs.hidden = false;
    this.querySelector('[data-action=reveal]')?.remove();
    markSelectedTab(this.#tabs, name);
    for (const other of this.#panels) other.toggleAttribute('data-active', other === panel);

    const pane = this.panes.find((candidate) => candidate.panel === panel);
    if (pane && pane !== this.#pane) {
      this.#runs.get(this.#pane)?.stop();
      pane.open(this.#pane.file);
      this.#pane = pane;
      required(panel, '.lab-files').after(this.#runner);
      this.#update();
      this.dispatchEvent(new Event('panechange'));
    }
    return required<HTMLElement>(this.#tabs, '[aria-selected=true]');
  }

  /** Replaces the code in view and forgets its run. If that drops edits, says so with a way back. */
  replaceCode(files: Readonly<Files>, announcement: string): void {
    const pane = this.#pane;
    const { files: before, edited } = pane.workspace;
    this.#runs.get(pane)?.stop();
    this.#runs.delete(pane);
    pane.workspace.replace(files);
    this.#update();
    if (!edited || pane.workspace.files === before) return;

    const undo = (): void => {
      this.select(pane.panel.dataset.panel ?? '');
      this.replaceCode(before, 'Your earlier code is back.');
    };
    this.notices.show(`undo/${pane.panel.dataset.panel}`, {
      text: announcement,
      actions: [{ label: 'Undo', act: undo }],
    });
  }

  #runOnShortcut(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    if (!this.#pane.panel.hasAttribute('data-active')) return;
    event.preventDefault();
    event.stopPropagation();
    this.run();
  }

  #update(): void {
    const { panel, workspace } = this.#pane;
    const run = this.#runs.get(this.#pane);
    const outdated = run !== undefined && run.files !== workspace.files;
    // A verdict belongs to the code that earned it.
    if (outdated) run.verdict = undefined;

    const stop = required<HTMLButtonElement>(this.#runner, '[data-action=stop]');
    if (run?.state !== 'running' && document.activeElement === stop) {
      required(this.#runner, '[data-action=run]').focus();
    }
    stop.disabled = run?.state !== 'running';
    panel.toggleAttribute('data-ran', run !== undefined && !run.unsupported);
    panel.toggleAttribute('data-edited', workspace.edited);
    this.#display.show(run, outdated);

    const outcome = run?.verdict?.outcome;
    if (outcome === 'pass' || outcome === 'fail') this.dataset.verdict = outcome;
    else delete this.dataset.verdict;
    this.dataset.state = run?.state ?? 'idle';
  }
}

async function copyTwin(source: HTMLElement): Promise<void> {
  const code = required(source.closest('.lab-panel') ?? source, '.lab-code code');
  if (await copyText(code.textContent)) {
    source.textContent = 'Copied';
  } else {
    getSelection()?.selectAllChildren(code);
    source.textContent = 'Selected: press Ctrl+C';
  }
}

customElements.define('lab-sandbox', LabSandbox);
