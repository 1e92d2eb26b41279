import type { Notices } from '../notices.ts';
import type { EditListener, Surface } from './surface.ts';

type CreateEditor = (parent: HTMLElement, onEdit: EditListener) => Surface;

/** Fetches the editor that suits this device, and waits until it can take over from `plain`. */
export async function loadFullEditor(
  plain: HTMLTextAreaElement,
  asides: Notices,
): Promise<CreateEditor> {
  let composing = false;
  plain.addEventListener('input', (event) => (composing = (event as InputEvent).isComposing));
  plain.addEventListener('compositionend', () => (composing = false));

  const create = await (matchMedia('(pointer: coarse)').matches
    ? loadForTouch()
    : loadMonaco(asides));
  // A word that a keyboard is still composing would be typed twice.
  if (composing) await new Promise((ended) => plain.addEventListener('compositionend', ended));
  return create;
}

/** Monaco does not support on-screen keyboards. */
async function loadForTouch(): Promise<CreateEditor> {
  const { TouchEditor } = await import('./touch-editor.ts');
  return (parent, onEdit) => new TouchEditor(parent, onEdit);
}

async function loadMonaco(asides: Notices): Promise<CreateEditor> {
  const { MonacoEditor, setUpMonaco } = await import('./monaco-editor.ts');
  await setUpMonaco(asides);
  return (parent, onEdit) => new MonacoEditor(parent, onEdit, asides);
}
