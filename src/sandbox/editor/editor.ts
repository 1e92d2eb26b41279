import type { Files } from '../../compiler/files.ts';
import { element } from '../../dom/element.ts';
import { compileInWorker } from '../compiler-client.ts';
import { workerRuntime } from '../runtimes.ts';
import { PlainEditor } from './plain-editor.ts';
import type { EditListener, Surface } from './surface.ts';

/** Up to here an editor grows with its text, so that the wheel scrolls the page. */
const MOST_LINES_SHOWN = 80;

/** Answers at once with the plain editor, and hands over to Monaco when that has loaded. */
export class Editor implements Surface {
  readonly element = element('div', { class: 'lab-editor' });
  #surface: Surface;
  #shown: [files: Readonly<Files>, file: string] = [{}, ''];

  constructor(onEdit: EditListener) {
    const plain = new PlainEditor(onEdit);
    this.#surface = plain;
    this.element.append(plain.element);
    this.#upgrade(plain, onEdit).catch((error: unknown) => {
      console.warn('Monaco did not load, so the plain editor stays.', error);
    });
  }

  show(files: Readonly<Files>, file: string): void {
    this.#shown = [files, file];
    const lines = (files[file] ?? '').split('\n', MOST_LINES_SHOWN).length;
    this.element.style.setProperty('--lines', String(lines));
    this.#surface.show(files, file);
  }

  focus(): void {
    this.#surface.focus();
  }

  async #upgrade(plain: PlainEditor, onEdit: EditListener): Promise<void> {
    // What Run needs comes first: on a slow link, Monaco would compete with it.
    await Promise.all([compileInWorker({ 'main.ts': '' }), workerRuntime()]);
    if (matchMedia('(pointer: coarse)').matches) return;
    const { createMonacoEditor } = await import('./monaco-editor.ts');
    const monaco = await createMonacoEditor(this.element, onEdit);

    const { selectionStart, selectionEnd } = plain.textarea;
    const focused = document.activeElement === plain.textarea;
    this.#surface = monaco;
    monaco.show(...this.#shown);
    monaco.select(selectionStart, selectionEnd);
    if (focused) monaco.focus();
    plain.element.remove();
  }
}
