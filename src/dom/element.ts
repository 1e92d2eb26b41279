type Attributes = Record<string, string | number | boolean | undefined>;
export type Child = Node | string | false | undefined;

/** Builds an element. Strings become text nodes, so nothing passed here is parsed as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    node.setAttribute(name, value === true ? '' : String(value));
  }
  node.append(...children.filter((child) => child !== undefined && child !== false));
  return node;
}

export function button(label: string, onClick: () => void): HTMLButtonElement {
  const node = element('button', { type: 'button', class: 'lab-button' }, label);
  node.addEventListener('click', onClick);
  return node;
}

/** A disclosure, closed at first. */
export function details(summary: string, ...content: Child[]): HTMLDetailsElement {
  return element('details', {}, element('summary', {}, summary), ...content);
}

/** Finds markup that the build is known to have written. */
export function required<Found extends Element = HTMLElement>(
  root: ParentNode,
  selector: string,
): Found {
  const found = root.querySelector<Found>(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}
