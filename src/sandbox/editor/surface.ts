import type { Files } from '../../compiler/files.ts';

export type EditListener = (file: string, source: string) => void;

/** What the plain editor and Monaco have in common. */
export interface Surface {
  /** Shows `file`. Text that already matches is left alone, and so is its caret. */
  show(files: Readonly<Files>, file: string): void;
  focus(): void;
}

export const EDITOR_HELP = 'Press Escape, then Tab, to leave the editor.';
