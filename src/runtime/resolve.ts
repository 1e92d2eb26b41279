/**
 * The id of the module that `specifier` names from inside `importer`, whether or not it exists.
 * Packages and URLs have none.
 */
export function resolveSpecifier(specifier: string, importer: string): string | undefined {
  if (/^lab\/[\w-]+$/.test(specifier)) return `${specifier}/index.ts`;
  if (/^node:[\w/]+$/.test(specifier)) return specifier;
  if (!/^\.\.?\//.test(specifier)) return undefined;

  const path = importer.split('/').slice(0, -1);
  for (const segment of specifier.split('/')) {
    if (segment === '..' && path.length > 0) path.pop();
    else if (segment !== '.') path.push(segment);
  }
  return `${path.join('/').replace(/\.[jt]s$/, '')}.ts`;
}
