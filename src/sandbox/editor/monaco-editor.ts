import type * as Monaco from 'monaco-editor/editor.js';
import type { Files } from '../../compiler/files.ts';
import { element } from '../../dom/element.ts';
import { loadMonaco, loadNodeTypesFor } from './monaco-setup.ts';
import { EDITOR_HELP, type EditListener, type Surface } from './surface.ts';

type Model = Monaco.editor.ITextModel;

let editorsCreated = 0;

export async function createMonacoEditor(
  parent: HTMLElement,
  onEdit: EditListener,
): Promise<MonacoEditor> {
  return new MonacoEditor(await loadMonaco(), parent, onEdit);
}

class MonacoEditor implements Surface {
  readonly #monaco: typeof Monaco;
  readonly #editor: Monaco.editor.IStandaloneCodeEditor;
  readonly #onEdit: EditListener;
  /** A folder of its own keeps this editor's files apart from those of every other. */
  readonly #folder = `file:///sandbox-${++editorsCreated}/`;
  readonly #models = new Map<string, Model>();
  readonly #viewStates = new WeakMap<Model, Monaco.editor.ICodeEditorViewState | null>();
  #syncing = false;

  constructor(monaco: typeof Monaco, parent: HTMLElement, onEdit: EditListener) {
    this.#monaco = monaco;
    this.#onEdit = onEdit;
    const container = parent.appendChild(element('div', { class: 'lab-monaco' }));
    this.#editor = monaco.editor.create(container, optionsToMatch(parent));

    // Tab moves the focus until the reader types or clicks here, and again after Escape.
    const letTabLeave = (tabFocusMode: boolean): void =>
      this.#editor.updateOptions({ tabFocusMode });
    this.#editor.onDidBlurEditorText(() => letTabLeave(true));
    this.#editor.onMouseDown(() => letTabLeave(false));
    container.addEventListener(
      'keydown',
      ({ key }) => void (key !== 'Tab' && key !== 'Shift' && letTabLeave(key === 'Escape')),
      true,
    );
  }

  show(files: Readonly<Files>, file: string): void {
    this.#syncModels(files);
    const model = this.#models.get(file);
    const previous = this.#editor.getModel();
    if (!model || model === previous) return;
    if (previous) this.#viewStates.set(previous, this.#editor.saveViewState());
    this.#editor.setModel(model);
    this.#editor.restoreViewState(this.#viewStates.get(model) ?? null);
    this.#editor.updateOptions({ ariaLabel: `${file}. ${EDITOR_HELP}` });
  }

  select(start: number, end: number): void {
    const model = this.#editor.getModel();
    if (!model) return;
    const { fromPositions } = this.#monaco.Selection;
    this.#editor.setSelection(fromPositions(model.getPositionAt(start), model.getPositionAt(end)));
  }

  focus(): void {
    this.#editor.focus();
  }

  #syncModels(files: Readonly<Files>): void {
    this.#syncing = true;
    for (const [name, model] of this.#models) {
      if (Object.hasOwn(files, name)) continue;
      model.dispose();
      this.#models.delete(name);
    }
    for (const [name, source] of Object.entries(files)) {
      loadNodeTypesFor(source);
      const model = this.#models.get(name) ?? this.#createModel(name, source);
      if (model.getValue() === source) continue;
      // As an edit, so that Ctrl+Z takes back a Reset too.
      model.pushStackElement();
      model.pushEditOperations(
        [],
        [{ range: model.getFullModelRange(), text: source }],
        () => null,
      );
      model.pushStackElement();
    }
    this.#syncing = false;
  }

  #createModel(name: string, source: string): Model {
    const { editor, Uri } = this.#monaco;
    const model = editor.createModel(source, 'typescript', Uri.parse(this.#folder + name));
    model.setEOL(editor.EndOfLineSequence.LF);
    model.updateOptions({
      tabSize: 2,
      indentSize: 2,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    model.onDidChangeContent(() => {
      if (!this.#syncing) this.#onEdit(name, model.getValue());
    });
    this.#models.set(name, model);
    return model;
  }
}

/** Lays text out exactly where the static code had it, so that nothing jumps. */
function optionsToMatch(parent: HTMLElement): Monaco.editor.IStandaloneEditorConstructionOptions {
  const { fontFamily, fontSize, lineHeight } = getComputedStyle(parent);
  return {
    model: null,
    fontFamily,
    fontSize: parseFloat(fontSize),
    lineHeight: parseFloat(lineHeight),
    padding: { top: 12 },
    lineNumbersMinChars: 4,
    lineDecorationsWidth: 20,
    automaticLayout: true,
    fixedOverflowWidgets: true,
    tabFocusMode: true,
    folding: false,
    stickyScroll: { enabled: false },
    occurrencesHighlight: 'off',
    minimap: { enabled: false },
    guides: { indentation: false },
    bracketPairColorization: { enabled: false },
    overviewRulerLanes: 0,
    renderLineHighlight: 'none',
    scrollBeyondLastLine: false,
    scrollbar: { alwaysConsumeMouseWheel: false, useShadows: false, horizontalScrollbarSize: 10 },
    wordBasedSuggestions: 'off',
  };
}
