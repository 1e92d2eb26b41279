import { element } from '../../../dom/element.ts';

/** How the tasks look. Each has a letter as well as a colour. */
export interface Cast {
  names: string[];
  badge(task: string): HTMLElement;
  /** Gives `node` the task's colour. */
  tint<Node extends HTMLElement>(node: Node, task: string): Node;
}

const HUES = [215, 32, 290, 170, 55, 330];

export function castOf(names: string[]): Cast {
  // "Ada" and "Bob" differ at the start; "request 1" and "request 2" at the end.
  const letters = [0, -1]
    .map((end) => names.map((name) => [...name].at(end)?.toUpperCase()))
    .find((candidates) => new Set(candidates).size === names.length);
  const tint: Cast['tint'] = (node, task) => {
    node.style.setProperty('--hue', String(HUES[names.indexOf(task) % HUES.length]));
    return node;
  };
  const badge = (task: string): HTMLElement => {
    const index = names.indexOf(task);
    const letter = letters?.[index] ?? String(index + 1);
    return tint(element('span', { class: 'schedule-badge', 'aria-hidden': 'true' }, letter), task);
  };
  return { names, badge, tint };
}
