import { element, required } from '../dom/element.ts';
import { ENTRY_FILE } from '../runtime/program.ts';
import { Editor } from './editor/editor.ts';
import { listenToTabs, markSelectedTab } from './tabs.ts';
import { Workspace } from './workspace.ts';

/** The files of one tab: highlighted as published, then in an editor once the reader wants one. */
export class CodePane {
  readonly panel: HTMLElement;
  readonly workspace: Workspace;
  readonly #published: Map<string, HTMLElement>;
  readonly #fileTabs = element('div', { role: 'tablist', 'aria-label': 'Files' });
  #file: string;
  #editor: Editor | undefined;

  constructor(panel: HTMLElement) {
    this.panel = panel;
    const blocks = [...panel.querySelectorAll<HTMLElement>('.lab-file')];
    this.#published = new Map(blocks.map((block) => [block.dataset.file ?? '', block]));
    this.#file = required(panel, '.lab-file[data-active]').dataset.file ?? ENTRY_FILE;
    this.workspace = new Workspace(
      Object.fromEntries(
        [...this.#published].map(([name, block]) => [name, required(block, 'code').textContent]),
      ),
    );

    required(panel, '.lab-file-bar').append(this.#fileTabs);
    listenToTabs(this.#fileTabs, (name) => this.open(name));
    this.workspace.onChange(() => {
      this.#showFiles();
      // Code that arrives from elsewhere has no published highlighting to show.
      if (this.workspace.edited) this.edit({ focus: false });
    });
    this.#showFiles();
  }

  get file(): string {
    return this.#file;
  }

  /** Does nothing if this tab has no such file. */
  open(file: string): void {
    if (!Object.hasOwn(this.workspace.files, file)) return;
    this.#file = file;
    markSelectedTab(this.#fileTabs, file);
    for (const [name, block] of this.#published)
      block.toggleAttribute('data-active', name === file);
    this.#editor?.show(this.workspace.files, file);
  }

  edit({ focus }: { focus: boolean }): void {
    if (!this.#editor) {
      this.#editor = new Editor((file, source) => this.workspace.write(file, source));
      required(this.panel, '.lab-files').append(this.#editor.element);
      this.panel.toggleAttribute('data-editing', true);
      this.#editor.show(this.workspace.files, this.#file);
    }
    if (focus) this.#editor.focus();
  }

  #showFiles(): void {
    const { files } = this.workspace;
    const names = [ENTRY_FILE, ...Object.keys(files).filter((name) => name !== ENTRY_FILE)];
    const shown = [...this.#fileTabs.children].map((tab) => tab.textContent);
    if (names.join() !== shown.join()) {
      this.#fileTabs.replaceChildren(...names.map((name) => this.#createTab(name)));
    }
    this.open(names.includes(this.#file) ? this.#file : ENTRY_FILE);
  }

  #createTab(name: string): HTMLElement {
    const changed = this.#published.get(name)?.hasAttribute('data-changed');
    const title = changed ? 'The fix changes this file' : undefined;
    return element('button', { type: 'button', role: 'tab', 'data-tab': name, title }, name);
  }
}
