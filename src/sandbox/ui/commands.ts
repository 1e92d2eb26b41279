import { required } from '../../dom/element.ts';
import { doubtDownloads } from '../../reader/download.ts';
import type { SandboxView } from './sandbox-view.ts';

/** Connects the buttons and the shortcut that every sandbox has. */
export function connectCommands(view: SandboxView): void {
  const { root, model } = view;
  view.on('run', () => model.run());
  view.on('stop', doubtDownloads);
  view.on('stop', () => model.stop());
  view.on('edit', () => view.pane.edit());
  view.on('more', () => void view.more.toggle());
  view.on('reset', () =>
    view.replaceCode(model.codeTab.workspace.original, 'The code is back as it was.'),
  );
  view.on('reveal', () => {
    model.select('fix');
    required(root, '[data-tab=fix]').focus();
  });

  const runOnShortcut = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || !model.showsCode) return;
    event.preventDefault();
    event.stopPropagation();
    model.run();
  };
  // In the capture phase, since the editors have a use of their own for these keys.
  root.addEventListener('keydown', runOnShortcut, true);
}
