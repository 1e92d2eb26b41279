import type { Files } from '../../compiler/files.ts';
import { element } from '../../dom/element.ts';
import { EDITOR_HELP, type EditListener, type Surface } from './surface.ts';

/** A text area with line numbers: there at once, and for good on touch devices. */
export class PlainEditor implements Surface {
  readonly textarea = element('textarea', {
    wrap: 'off',
    spellcheck: 'false',
    autocapitalize: 'off',
    autocomplete: 'off',
    autocorrect: 'off',
  });
  readonly #numbers = element('div', { 'aria-hidden': 'true' });
  readonly element = element('div', { class: 'lab-plain-editor' }, this.#numbers, this.textarea);
  #file = '';

  constructor(onEdit: EditListener) {
    const { textarea } = this;
    // Until the reader has typed or clicked here, Tab is only passing through.
    let tabIndents = false;
    textarea.addEventListener('input', () => {
      tabIndents = true;
      onEdit(this.#file, textarea.value);
    });
    textarea.addEventListener('click', () => (tabIndents = true));
    textarea.addEventListener('blur', () => (tabIndents = false));
    textarea.addEventListener('scroll', () => (this.#numbers.scrollTop = textarea.scrollTop));
    textarea.addEventListener('keydown', (event) => {
      if (event.key === 'Escape') tabIndents = false;
      if (event.key !== 'Tab' || event.shiftKey || !tabIndents) return;
      event.preventDefault();
      // Unlike setting `value`, this keeps the browser's undo history.
      document.execCommand('insertText', false, '  ');
    });
  }

  show(files: Readonly<Files>, file: string): void {
    const source = files[file] ?? '';
    this.#file = file;
    this.textarea.ariaLabel = `${file}. ${EDITOR_HELP}`;
    this.#numbers.textContent = source
      .split('\n')
      .map((_, index) => index + 1)
      .join('\n');
    if (this.textarea.value === source) return;
    this.textarea.value = source;
    this.textarea.setSelectionRange(0, 0);
  }

  focus(): void {
    this.textarea.focus({ preventScroll: true });
  }
}
