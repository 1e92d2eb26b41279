import { element } from './element.ts';

/** Hands a file to the browser's downloads. */
export function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  element('a', { href, download: name }).click();
  // Safari reads the address only once the reader has allowed the download.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
