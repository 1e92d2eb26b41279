import { TOO_LARGE } from '../compiler/files.ts';
import { LIMITS } from '../runtime/limits.ts';
import { inflate } from './inflate.ts';

/** JSON may write one byte of source as six (`\u0001`), and adds the file names. */
const JSON_LIMIT = 6 * LIMITS.sourceBytes + 1024 * LIMITS.files;
const DAMAGED = 'This link is incomplete or damaged. Ask for it again, and copy all of it.';
/** Browsers take far more, but some mail, chat and course systems cut a link near here. */
const SAFE_LINK_LENGTH = 2000;
/** No longer link is made, since hardly anything would carry it. One that exists still opens. */
const LONGEST_LINK = 100_000;
/** Older links could end in these, and lost them when they were pasted. */
const LOST_ENDINGS = ['', '_', '-', '__', '-_', '_-', '--'];

export const NEWER_LINK =
  'This link was made by a newer version of the site, and cannot open here.';

/** Its message is for the reader. */
export class LinkError extends Error {}

/** Whether a fragment carries code, an exercise or a list. The anchor of a heading has no `=`. */
export function hasLink(fragment = location.hash): boolean {
  return fragment.includes('=');
}

/** A value as text for a link: JSON, deflated, in base64url. It ends in a letter or a digit. */
export async function pack(value: object): Promise<string> {
  // A space after the JSON gives another ending.
  for (let json = JSON.stringify(value); ; json += ' ') {
    const deflated = new Blob([json]).stream().pipeThrough(new CompressionStream('deflate-raw'));
    const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    const packed = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
    if (endsSafely(packed)) return packed;
  }
}

/** Markdown and chat leave a last `_` or `-` out of a link. */
export function endsSafely(link: string): boolean {
  return !/[-_]$/.test(link);
}

export async function unpack(packed: string): Promise<Record<string, unknown>> {
  for (const ending of LOST_ENDINGS) {
    try {
      const base64 = decodeURIComponent(packed + ending)
        .replaceAll('-', '+')
        .replaceAll('_', '/');
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      const json = await inflate(bytes, JSON_LIMIT);
      if (!json) throw new LinkError(`This link cannot be opened. ${TOO_LARGE}`);
      return { ...JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(json)) };
    } catch (error) {
      if (error instanceof LinkError) throw error;
    }
  }
  throw new LinkError(DAMAGED);
}

/** Why `link` cannot be handed out, if it cannot. */
export function lengthProblem({ length }: string): string | undefined {
  if (length <= LONGEST_LINK) return undefined;
  const [actual, limit] = [length, LONGEST_LINK].map((count) => count.toLocaleString('en'));
  return `It is too big: the link would have ${actual} characters, and the limit is ${limit}.`;
}

/** A sentence to add to what is said of `link`, or nothing. */
export function lengthWarning({ length }: string): string {
  if (length <= SAFE_LINK_LENGTH) return '';
  return ` At ${length.toLocaleString('en')} characters, the link is too long to paste safely: some mail, chat and course systems cut links past 2,000. Put it in a page or a document, and try it from there.`;
}
