import { Licence } from './licence.ts';

export async function render(clip: string): Promise<string> {
  const licence = new Licence(clip);
  const file = await licence.encode(clip);
  return `rendered ${file}`;
}
