import { Licence } from './licence.ts';

export async function render(clip: string): Promise<string> {
  const licence = new Licence(clip);
  return licence
    .encode(clip)
    .then((file) => `rendered ${file}`)
    .finally(() => licence[Symbol.asyncDispose]());
}
