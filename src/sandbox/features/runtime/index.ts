import { element } from '../../../dom/element.ts';
import { chooseWebContainer, runtimeChoices, webContainerChosen } from '../../services/runtimes.ts';
import type { SandboxView } from '../../ui/sandbox-view.ts';

/** The runtime menu. It waits under More, and moves to the toolbar once WebContainer is chosen. */
export function runtime(view: SandboxView): void {
  if (!__WEBCONTAINER__) return;
  const menu = element(
    'select',
    { 'aria-label': 'Runtime', class: 'lab-button' },
    element('option', { value: 'worker' }, 'Built-in runtime'),
    element('option', { value: 'webcontainer' }, 'WebContainer (loads from StackBlitz)'),
  );
  menu.addEventListener('change', () => {
    chooseWebContainer(menu.value === 'webcontainer');
    menu.focus();
  });
  view.more.add(async () => [
    { row: 'Runs on', rank: 9, controls: () => (menu.isConnected ? [] : [menu]) },
  ]);

  function render(): void {
    menu.value = webContainerChosen() ? 'webcontainer' : 'worker';
    if (webContainerChosen()) view.button('more').before(menu);
  }
  runtimeChoices.add(render);
  render();
}
