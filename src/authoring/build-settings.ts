import { UsageError } from './problem.ts';

/** Where the site is hosted, with a slash at each end: `/` or `/course/`. */
export const BASE_PATH = basePathOf(process.env.BASE_PATH);

export function basePathOf(setting = ''): string {
  if (/^[a-z]:[\\/]/i.test(setting)) {
    throw new UsageError(
      `BASE_PATH is "${setting}", which is a folder and not part of an address.\n` +
        'Git Bash rewrites a value that starts with a slash, so leave that out: BASE_PATH=course',
    );
  }
  // Windows' Command Prompt keeps the space in `set BASE_PATH=course && npm start`.
  return `/${setting.trim()}/`.replace(/[\\/]+/g, '/');
}

export function siteUrl(path: string): string {
  return BASE_PATH + path.replace(/^\//, '');
}

/** Build settings: see docs/hosting.md. */
export const WEBCONTAINER = {
  enabled: !/^(off|0|false|no)$/i.test(process.env.WEBCONTAINER ?? ''),
  apiKey: process.env.WEBCONTAINER_API_KEY ?? '',
};
