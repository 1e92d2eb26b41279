import { Licence } from './licence.ts';

export async function render(clip: string): Promise<string> {
  await using licence = new Licence(clip);
  const file = await licence.encode(clip);
  return `rendered ${file}`;
}
