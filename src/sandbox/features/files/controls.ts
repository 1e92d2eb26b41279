import { fileNameProblem, SETTINGS_FILE } from '../../../compiler/files.ts';
import { button, element, required } from '../../../dom/element.ts';
import { LIMITS } from '../../../runtime/limits.ts';
import { CHECK_FILE, ENTRY_FILE } from '../../../runtime/program.ts';
import type { CodeTab } from '../../model/code-tab.ts';
import type { CodePane } from '../../ui/code-pane.ts';
import type { SandboxView } from '../../ui/sandbox-view.ts';

export function addFileControls(view: SandboxView, pane: CodePane): void {
  const { tab } = pane;
  const refuse = (text: string): void => view.notices.show('file', { text, tone: 'problem' });
  const input = element('input', {
    class: 'lab-field',
    'aria-label': 'New file name',
    placeholder: 'orders.ts',
    autocapitalize: 'off',
    spellcheck: 'false',
  });
  const add = element('button', { class: 'lab-button' }, 'Add file');
  const cancel = button('Cancel', () => {
    askForName(false);
    add.focus();
  });
  const remove = button('Delete file', () => {
    const { file, workspace } = tab;
    if (file === ENTRY_FILE) return refuse(`${ENTRY_FILE} starts the program, so it must stay.`);
    if (workspace.readOnly.includes(file)) return refuse(`${file} is read-only, so it must stay.`);
    const others = Object.entries(workspace.files).filter(([name]) => name !== file);
    view.replaceCode(Object.fromEntries(others), `${file} is deleted.`);
  });
  const form = element('form', { class: 'lab-add-file' }, input, add, cancel, remove);

  function askForName(asking: boolean): void {
    input.hidden = cancel.hidden = !asking;
    remove.hidden = asking;
    view.notices.clear('file');
    form.reset();
    if (asking) input.focus();
  }

  form.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || input.hidden) return;
    event.preventDefault();
    cancel.click();
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    if (input.hidden) return askForName(true);
    const typed = input.value.trim();
    const name = /\.(ts|json)$/.test(typed) ? typed : `${typed}.ts`;
    const problem = typed ? newFileProblem(tab, name) : 'Type a name for the new file first.';
    if (problem) {
      input.focus();
      return refuse(problem);
    }
    askForName(false);
    tab.workspace.write(name, startingText(name));
    tab.open(name);
    required(pane.panel, '[aria-selected=true]').scrollIntoView({ block: 'nearest' });
    pane.edit();
  });

  askForName(false);
  required(pane.panel, '.lab-file-bar').append(form);
  offerOriginals(view, tab);
}

function startingText(name: string): string {
  if (name === SETTINGS_FILE) return '{\n  "compilerOptions": {}\n}\n';
  return name.endsWith('.json') ? '{}\n' : '';
}

function newFileProblem({ source }: CodeTab, name: string): string | undefined {
  if (Object.keys(source.files).length >= LIMITS.files) {
    return `A program can have at most ${LIMITS.files} files.`;
  }
  if (name === CHECK_FILE && source.check !== undefined) {
    return `${name} is the name of this sample's check. Choose another.`;
  }
  return Object.hasOwn(source.files, name) ? `${name} already exists.` : fileNameProblem(name);
}

/** Saved work may have changed a file that is read-only. It opens whole, so say what will run. */
function offerOriginals(view: SandboxView, tab: CodeTab): void {
  const topic = `read-only/${tab.name}`;
  const act = (): void =>
    view.replaceCode(tab.workspace.runnable, 'That is the original. Yours is kept under More.');
  let shown = '';

  function render(): void {
    const names = tab === view.model.codeTab ? tab.workspace.overruled.join(' and ') : '';
    if (names === shown) return;
    shown = names;
    if (!names) return view.notices.clear(topic);
    view.notices.show(topic, {
      text: `Your saved work changes ${names}, which the task says to leave alone. Your version is kept here, but Run and the check use the original.`,
      actions: [{ label: 'Restore the original', act }],
    });
  }
  view.model.changes.add(render);
  render();
}
