/** Build settings: see docs/webcontainer.md. */
export const WEBCONTAINER = {
  enabled: !/^(off|0|false|no)$/i.test(process.env.WEBCONTAINER ?? ''),
  apiKey: process.env.WEBCONTAINER_API_KEY ?? '',
};
