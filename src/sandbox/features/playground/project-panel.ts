import { entryOf, withEntry } from '../../../compiler/entry-file.ts';
import { isRunnable } from '../../../compiler/paths.ts';
import { button, element, required } from '../../../dom/element.ts';
import { decodeLink } from '../../../reader/code-link.ts';
import { freeName, NAME_LIMIT } from '../../../reader/projects.ts';
import { STORAGE_CAUSES } from '../../../reader/wording.ts';
import { ENTRY_FILE } from '../../../runtime/program.ts';
import { drawRow } from '../../ui/more/panel.ts';
import { askForName } from '../../ui/name-form.ts';
import type { SandboxView } from '../../ui/sandbox-view.ts';
import type { Choice } from './open-folder.ts';
import type { Projects } from './projects.ts';

/** What the Projects button opens: all that can be done with projects, besides choosing one. */
export class ProjectPanel {
  readonly #view: SandboxView;
  readonly #projects: Projects;
  readonly #toggle: HTMLElement;
  readonly #element: HTMLElement;
  readonly #entry = element('select', { class: 'lab-field', 'aria-label': 'Entry file' });

  constructor(view: SandboxView, projects: Projects, toggle: HTMLElement) {
    this.#view = view;
    this.#projects = projects;
    this.#toggle = toggle;
    const actions = element('div', { class: 'lab-project-actions' });
    actions.append(
      button('Rename', () => this.#rename(actions)),
      button('Duplicate', () => this.#create(() => projects.duplicate())),
      button('Delete', () => this.#remove()),
    );
    const blank = (): void => projects.create('New project', { [ENTRY_FILE]: '' });
    this.#element = element(
      'section',
      { class: 'lab-more lab-projects', 'aria-label': 'Projects', hidden: true },
      drawRow('This project', [actions]),
      drawRow('Starts from', [this.#entry]),
      drawRow('New project', [button('Blank', () => this.#create(blank)), ...this.#starters()]),
      drawRow('Your files', [
        ...this.#picker('Open a folder…', {
          webkitdirectory: true,
          'aria-label': 'Folder to open',
        }),
        ...this.#picker('Open a zip…', { accept: '.zip', 'aria-label': 'Zip to open' }),
        element('small', {}, 'Or drop one here. It stays on this device.'),
      ]),
    );
    required(view.root, '.lab-source').prepend(this.#element);
    this.#entry.addEventListener('change', () => this.#chooseEntry());
    view.model.firstTab.workspace.changes.add(() => this.#drawEntry());
  }

  toggle(open = this.#element.hidden !== false): void {
    if (this.#element.contains(document.activeElement) && !open) this.#toggle.focus();
    this.#element.hidden = !open;
    this.#toggle.ariaExpanded = String(open);
    this.#drawEntry();
  }

  /** The page lists them as links, which work without this panel too. */
  #starters(): HTMLElement[] {
    return [...document.querySelectorAll<HTMLAnchorElement>('a[data-starter]')].map((link) => {
      const name = link.textContent.trim();
      return button(name, async () => {
        const linked = await decodeLink(link.hash);
        if (linked) this.#create(() => this.#projects.create(name, linked.files));
      });
    });
  }

  #picker(label: string, attributes: Record<string, string | boolean>): HTMLElement[] {
    const input = element('input', { type: 'file', hidden: true, ...attributes });
    input.addEventListener('change', () => {
      const files = [...(input.files ?? [])];
      // Otherwise choosing the same one again would not count as a change.
      input.value = '';
      this.open({ roots: [], files });
    });
    return [button(label, () => input.click()), input];
  }

  /** Opens what the reader has picked or dropped. */
  open(choice: Choice): void {
    const { notices, model } = this.#view;
    const open = async (): Promise<boolean> => {
      await notices.attempt('What opens your files', async () => {
        const { openFolder } = await import('./open-folder.ts');
        if (await openFolder(choice, this.#projects, notices)) this.#showEntry();
      });
      // Nothing runs on opening, not even for a Run that was pressed meanwhile.
      return false;
    };
    void model.awaitCode(open());
  }

  /** The entry file of a folder is a guess, unless it has a main.ts, so its list is put in view. */
  #showEntry(): void {
    const tab = this.#view.model.firstTab;
    const entry = entryOf(tab.workspace.files);
    tab.open(entry);
    this.toggle(entry !== ENTRY_FILE);
  }

  #create(create: () => void): void {
    create();
    this.toggle(false);
    const { current } = this.#projects;
    const problem = this.#projects.problemOf(current);
    if (problem)
      this.#say(
        `“${current.name}” is open, but is not saved. ${STORAGE_CAUSES[problem]}`,
        'problem',
      );
    else this.#say(`“${current.name}” is a new project.`);
  }

  #rename(actions: HTMLElement): void {
    const projects = this.#projects;
    const { place, name } = projects.current;
    askForName(this.#view, actions, {
      label: 'Project name',
      action: 'Rename',
      value: name,
      take(typed) {
        const others = projects.all().filter((other) => other.place !== place);
        const wanted = typed.replace(/\s+/g, ' ');
        if (wanted.length > NAME_LIMIT) return `A name can have at most ${NAME_LIMIT} characters.`;
        if (freeName(wanted, others) !== wanted)
          return `You already have a project named “${wanted}”.`;
        const problem = projects.rename(wanted);
        return problem && `The name has not changed. ${STORAGE_CAUSES[problem]}`;
      },
    });
  }

  #remove(): void {
    const { notices } = this.#view;
    const { place, name } = this.#projects.current;
    const restore = this.#projects.remove();
    this.toggle(false);
    // A topic of its own, so that deleting another project does not take this Undo away.
    const offer = (text: string, tone?: 'problem'): void =>
      notices.show(`deleted/${place}.`, { text, tone, actions: [{ label: 'Undo', act }] });
    const act = (): void => {
      const problem = restore();
      if (problem)
        offer(`“${name}” could not be brought back. ${STORAGE_CAUSES[problem]}`, 'problem');
      else this.#say(`“${name}” is back.`);
    };
    offer(`“${name}” is deleted, with its versions. Undo works until you leave this page.`);
  }

  #drawEntry(): void {
    if (this.#element.hidden) return;
    const { files, names } = this.#view.model.firstTab.workspace;
    const entry = entryOf(files);
    const offered = names.filter(
      (name) => isRunnable(name) && (name !== ENTRY_FILE || name === entry),
    );
    this.#entry.replaceChildren(...offered.map((name) => element('option', { value: name }, name)));
    this.#entry.value = entry;
  }

  #chooseEntry(): void {
    const tab = this.#view.model.firstTab;
    const { files, names } = tab.workspace;
    const entry = this.#entry.value;
    tab.replaceCode(withEntry(files, entry), 'typed');
    tab.open(entry);
    const moved = tab.workspace.names.find((name) => !names.includes(name));
    const aside = moved ? ` Your own ${ENTRY_FILE} is now ${moved}.` : '';
    this.#say(`The program now starts from ${entry}, which ${ENTRY_FILE} imports.${aside}`);
  }

  #say(text: string, tone?: 'problem'): void {
    this.#view.notices.show('project', { text, tone });
  }
}
