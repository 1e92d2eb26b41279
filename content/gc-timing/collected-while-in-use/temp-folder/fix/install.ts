import { download, TempFolder, unpack } from './disk.ts';

export async function install(): Promise<string> {
  using folder = new TempFolder();
  const { path } = folder;
  await download(path);
  return unpack(path);
}
