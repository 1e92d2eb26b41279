import { filesProblem, TOO_LARGE, type Files } from '../compiler/files.ts';
import { LIMITS } from '../runtime/limits.ts';
import { isFiles } from './shapes.ts';

export const LINK_PREFIX = '#v1=';

/** JSON may write one byte of source as six (`\u0001`), and adds the file names. */
const JSON_LIMIT = 6 * LIMITS.sourceBytes + 16_384;
/** A browser inflates each piece whole, up to a thousandfold, so the pieces must be small. */
const PIECE_BYTES = 256;
const DAMAGED = 'This link is incomplete or damaged. Ask for it again, and copy all of it.';

/** Later versions may add keys, and a reader of this one ignores them. */
export interface LinkedCode {
  files: Files;
}

/** Its message is for the reader. */
export class LinkError extends Error {}

export async function encodeLink(code: LinkedCode): Promise<string> {
  const deflated = new Blob([JSON.stringify(code)])
    .stream()
    .pipeThrough(new CompressionStream('deflate-raw'));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return LINK_PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The code in a URL's fragment, or `undefined` if the fragment is not a code link. */
export async function decodeLink(fragment: string): Promise<LinkedCode | undefined> {
  if (!/^#v\d+=/.test(fragment)) return undefined;
  if (!fragment.startsWith(LINK_PREFIX)) {
    throw new LinkError('This link was made by a newer version of the site, and cannot open here.');
  }

  let files: unknown;
  try {
    const base64 = decodeURIComponent(fragment.slice(LINK_PREFIX.length));
    const binary = atob(base64.replaceAll('-', '+').replaceAll('_', '/'));
    ({ files } = JSON.parse(await inflate(Uint8Array.from(binary, (c) => c.charCodeAt(0)))));
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  }

  if (!isFiles(files)) throw new LinkError('This link holds no files that can be opened.');
  const problem = filesProblem(files);
  if (problem) throw new LinkError(`This link cannot be opened. ${problem}`);
  return { files };
}

async function inflate(deflated: Uint8Array<ArrayBuffer>): Promise<string> {
  let offset = 0;
  const reader = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset >= deflated.length) controller.close();
      else controller.enqueue(deflated.subarray(offset, (offset += PIECE_BYTES)));
    },
  })
    .pipeThrough(new DecompressionStream('deflate-raw'))
    .getReader();

  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > JSON_LIMIT) {
      reader.cancel().catch(() => {});
      throw new LinkError(`This link cannot be opened. ${TOO_LARGE}`);
    }
    text += decoder.decode(piece.value, { stream: true });
  }
  return text + decoder.decode();
}
