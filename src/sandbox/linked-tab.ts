import type { LabSandbox } from './lab-sandbox.ts';

/** Follows `?tab=fix#id`. A page with one sandbox, such as an embed, needs no `#id`. */
export function openLinkedTab(sandbox: LabSandbox): void {
  const tab = new URLSearchParams(location.search).get('tab');
  const alone = !location.hash && document.querySelectorAll('lab-sandbox').length === 1;
  if (tab && (alone || location.hash === `#${sandbox.id}`)) sandbox.select(tab);
}
