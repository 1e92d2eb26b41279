import { fileNameProblem } from '../compiler/files.ts';
import { button, element, required } from '../dom/element.ts';
import { LIMITS } from '../runtime/limits.ts';
import { CHECK_FILE, ENTRY_FILE } from '../runtime/program.ts';
import type { CodePane } from './code-pane.ts';
import type { LabSandbox } from './lab-sandbox.ts';

/** Add file and Delete file, shown while editing: a fix may need a file of its own. */
export function addFileControls(sandbox: LabSandbox, pane: CodePane): void {
  const { notices } = sandbox;
  const refuse = (text: string): void => notices.show('file', { text, tone: 'problem' });
  const input = element('input', { 'aria-label': 'New file name', placeholder: 'orders.ts' });
  const add = element('button', { class: 'lab-button' }, 'Add file');
  const form = element('form', { class: 'lab-add-file' }, input, add);

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const { files } = pane.workspace;
    const name = input.value.trim().replace(/(\.ts)?$/, '.ts');
    if (!input.value.trim()) {
      input.focus();
      return refuse('Type a name for the new file first.');
    }
    if (Object.keys(files).length >= LIMITS.files) {
      return refuse(`A program can have at most ${LIMITS.files} files.`);
    }
    if (name === CHECK_FILE && sandbox.check !== undefined) {
      return refuse(`${name} is the name of this sample's check. Choose another.`);
    }
    const problem = Object.hasOwn(files, name) ? `${name} already exists.` : fileNameProblem(name);
    if (problem) return refuse(problem);

    notices.clear('file');
    form.reset();
    pane.workspace.write(name, '');
    pane.open(name);
    required(pane.panel, '[aria-selected=true]').scrollIntoView({ block: 'nearest' });
    pane.edit({ focus: true });
  });

  const remove = button('Delete file', () => {
    const { file, workspace } = pane;
    if (file === ENTRY_FILE) return refuse(`${ENTRY_FILE} starts the program, so it must stay.`);
    const others = Object.entries(workspace.files).filter(([name]) => name !== file);
    sandbox.replaceCode(Object.fromEntries(others), `${file} is deleted.`);
  });
  form.append(remove);
  required(pane.panel, '.lab-file-bar').append(form);
}
