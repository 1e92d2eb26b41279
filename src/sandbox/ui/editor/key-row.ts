import { indentLess, indentMore, indentSelection, redo, undo } from '@codemirror/commands';
import type { Command, EditorView } from '@codemirror/view';
import { button, element } from '../../../dom/element.ts';

const COMMANDS: [face: string, name: string, Command][] = [
  ['↶', 'Undo typing', undo],
  ['↷', 'Redo typing', redo],
  ['⇥', 'Indent', indentMore],
  ['⇤', 'Outdent', indentLess],
];
const SYMBOLS = "{ } ( ) ; = => ' ` [ ] < > # $ ? ! & |".split(' ');

/** The keys that an on-screen keyboard hides, or lacks. */
export function createKeyRow(view: EditorView): HTMLElement {
  const commands = COMMANDS.map(([face, name, command]) => {
    const key = createKey(face, view, command);
    key.ariaLabel = name;
    return key;
  });
  const symbols = SYMBOLS.map((symbol) => createKey(symbol, view, type(symbol)));
  const attributes = { class: 'lab-key-row', role: 'group', 'aria-label': 'Keys', translate: 'no' };
  // The row scrolls, so it must be reachable; its keys are all on a real keyboard already.
  const row = element('div', { ...attributes, tabindex: 0 }, ...commands, ...symbols);
  // Taking the focus would close the keyboard.
  row.addEventListener('mousedown', (event) => event.preventDefault());
  return row;
}

function createKey(face: string, view: EditorView, command: Command): HTMLElement {
  const key = button(face, () => {
    command(view);
    view.focus();
  });
  key.tabIndex = -1;
  return key;
}

function type(text: string): Command {
  return (view) => {
    const { state } = view;
    if (state.readOnly) return false;
    view.dispatch(state.replaceSelection(text), { userEvent: 'input.type', scrollIntoView: true });
    // The editor outdents a closing brace by itself only if it had time to parse that keystroke.
    const line = view.state.doc.lineAt(view.state.selection.main.head);
    if (line.text.trim() === '}') indentSelection(view);
    return true;
  };
}

/** An on-screen keyboard covers the foot of the window without resizing it. */
function followKeyboard(viewport: VisualViewport): void {
  const measure = (): void => {
    const covered = Math.max(0, innerHeight - viewport.height - viewport.offsetTop);
    document.documentElement.style.setProperty('--lab-keyboard', `${covered}px`);
  };
  viewport.addEventListener('resize', measure);
  viewport.addEventListener('scroll', measure);
  measure();
}

if (visualViewport) followKeyboard(visualViewport);
