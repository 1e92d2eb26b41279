import { download, TempFolder, unpack } from './disk.ts';

export function install(): Promise<string> {
  const folder = new TempFolder();
  const { path } = folder;
  return download(path).then(() => {
    // `folder` is in scope here.
    return unpack(path);
  });
}
