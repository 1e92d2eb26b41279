/** Where the site is hosted, with a slash at each end: `/` or `/course/`. */
export const BASE_PATH = `/${process.env.BASE_PATH ?? ''}/`.replace(/\/+/g, '/');

export function siteUrl(path: string): string {
  return BASE_PATH + path.replace(/^\//, '');
}

/** Build settings: see docs/webcontainer.md. */
export const WEBCONTAINER = {
  enabled: !/^(off|0|false|no)$/i.test(process.env.WEBCONTAINER ?? ''),
  apiKey: process.env.WEBCONTAINER_API_KEY ?? '',
};
