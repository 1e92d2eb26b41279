import { element } from '../../../dom/element.ts';
import { BRIEF_LIMITS, type Brief } from '../../../reader/exercise.ts';

/** The inputs for an exercise's words. */
export class BriefFields {
  readonly title = element('input', { type: 'text', maxlength: BRIEF_LIMITS.title });
  readonly #task = element('textarea', { rows: 5 });
  readonly #hints = element('textarea', { rows: 2 });
  readonly #files = element('div', { translate: 'no' });
  readonly element = element(
    'div',
    { class: 'lab-brief-fields' },
    labelled('Title', '', this.title),
    labelled('Task', 'Plain text. Put `code` in backticks.', this.#task),
    labelled('Hints', 'Optional, one to a line.', this.#hints),
    element('fieldset', {}, element('legend', {}, 'Read-only files'), this.#files),
  );
  #readOnly = new Set<string>();

  get value(): Brief {
    return {
      title: this.title.value.trim(),
      task: this.#task.value.trim(),
      hints: this.#hints.value.split('\n').flatMap((hint) => hint.trim() || []),
      readOnly: [...this.#readOnly],
    };
  }

  set value({ title, task, hints, readOnly }: Brief) {
    this.title.value = title;
    this.#task.value = task;
    this.#hints.value = hints.join('\n');
    this.#readOnly = new Set(readOnly);
  }

  offerFiles(names: string[]): void {
    const choices = names.map((name) => {
      const box = element('input', { type: 'checkbox', checked: this.#readOnly.has(name) });
      box.addEventListener('input', () => this.#readOnly[box.checked ? 'add' : 'delete'](name));
      return element('label', {}, box, ` ${name}`);
    });
    this.#files.replaceChildren(...choices);
  }
}

function labelled(name: string, help: string, field: HTMLElement): HTMLElement {
  field.className = 'lab-field';
  const caption = element('span', {}, name, help && element('small', {}, ` ${help}`));
  return element('label', {}, caption, field);
}
