import { copyText } from '../../dom/clipboard.ts';
import { required } from '../../dom/element.ts';

/** Makes the page's Copy link button, and the link beside each heading, copy an address. */
export function copyLinksOnClick(): void {
  let timer: number | undefined;

  // A heading's own link still navigates, so the address bar has it even if copying is refused.
  document.addEventListener('click', async ({ target }) => {
    const source = (target as Element).closest('[data-copy-page], .sl-anchor-link');
    if (!source) return;
    const url = location.origin + location.pathname + (source.getAttribute('href') ?? '');
    const message = required(document, '#link-copied');
    message.textContent = (await copyText(url))
      ? 'Link copied'
      : 'Copy the link from the address bar';
    clearTimeout(timer);
    timer = window.setTimeout(() => (message.textContent = ''), 4000);
  });
}
