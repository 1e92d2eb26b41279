import type { APIRoute, GetStaticPaths } from 'astro';
import { downloadKit } from '../../authoring/programs/download-kit.ts';
import { labPackage, labPackageNames, labSources } from '../../authoring/programs/lab-packages.ts';
import { nodeTypes, typesOf } from '../../authoring/programs/libraries.ts';
import { packageIds, packageModules } from '../../authoring/programs/packages.ts';
import { LIBRARIES } from '../../compiler/libraries.ts';

const files = new Map<string, () => object>([
  ['download-kit', downloadKit],
  // The editor's types, hover and completion come from these two, and from `library-types/`.
  ['lab-sources', labSources],
  ['node-types', nodeTypes],
]);
for (const name of LIBRARIES) files.set(`library-types/${name}`, () => typesOf(name));
for (const name of labPackageNames()) files.set(`lab/${name}`, () => labPackage(name));
// The paths are those of `packagePath`.
for (const id of packageIds())
  files.set(`packages/${id.replace(':', '/')}`, () => packageModules(id));

export const getStaticPaths: GetStaticPaths = () =>
  [...files.keys()].map((path) => ({ params: { path } }));

export const GET: APIRoute = ({ params: { path = '' } }) => Response.json(files.get(path)?.());
