import { deflateRawSync } from 'node:zlib';
import type { Files } from '../../compiler/files.ts';
import { LINK_PREFIX } from '../../reader/code-link.ts';
import { siteUrl } from '../build-settings.ts';

export function playgroundLink(files: Files): string {
  const code = deflateRawSync(JSON.stringify({ files })).toString('base64url');
  return siteUrl(`playground/${LINK_PREFIX}${code}`);
}
