import { strToU8, zipSync } from 'fflate';
import { SETTINGS_FILE, type Files } from '../compiler/files.ts';
import { LIBRARIES, librariesIn, usesNode } from '../compiler/libraries.ts';
import { CHECK_FILE, ENTRY_FILE } from '../runtime/program.ts';
import { COURSE } from './course.ts';

export interface Project {
  title: string;
  /** Where it was downloaded. */
  url: string;
  /** With the check, if there is one. */
  files: Readonly<Files>;
}

/** `kit` holds the files that every download shares: see `src/authoring/programs/zip-files.ts`. */
export function zipProject(project: Project, kit: Record<string, string>): Uint8Array<ArrayBuffer> {
  const entries = Object.entries({
    ...kitFor(project.files, kit),
    ...project.files,
    [SETTINGS_FILE]: extendingKit(project.files[SETTINGS_FILE] ?? ''),
    'README.md': readme(project),
  });
  const zip = zipSync(Object.fromEntries(entries.map(([name, text]) => [name, strToU8(text)])));
  return new Uint8Array(zip);
}

/** Without the libraries and types that the program does not use. */
function kitFor(files: Readonly<Files>, kit: Record<string, string>): Record<string, string> {
  const used = [...librariesIn(files), ...(usesNode(files) ? ['@types/node'] : [])];
  const unused = LIBRARIES.filter((name) => !used.includes(name));
  const manifest = JSON.parse(kit['package.json'] ?? '');
  manifest.devDependencies = Object.fromEntries(
    used.map((name) => [name, manifest.devDependencies[name]]),
  );
  const settings = JSON.parse(kit['lab/tsconfig.json'] ?? '');
  if (usesNode(files)) settings.compilerOptions.types = ['node', './lab/timers'];
  return {
    ...Object.fromEntries(
      Object.entries(kit).filter(
        ([path]) => !unused.some((name) => path.startsWith(`lab/packages/${name}.`)),
      ),
    ),
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    'lab/tsconfig.json': `${JSON.stringify(settings, null, 2)}\n`,
  };
}

/** The program's own settings, as they were written, on top of the site's. */
function extendingKit(settings: string): string {
  const line = '\n  "extends": "./lab/tsconfig.json"';
  const [comments = ''] = /^(\s|\/\/.*|\/\*[^]*?\*\/)*/.exec(settings) ?? [];
  const rest = settings.slice(comments.length);
  return rest ? comments + rest.replace(/^\{/, `{${line},`) : `{${line}\n}\n${comments}`;
}

function readme({ title, url, files }: Project): string {
  const check = Object.hasOwn(files, CHECK_FILE)
    ? `\nAfter the program comes its check, \`${CHECK_FILE}\`. \`npm test\` does the same as \`npm start\`,\nbut ends with an error until the check passes.\n`
    : '';
  return `# ${title}

From ${COURSE.name}: <${url}>

With Node 20 or later:

    npm install && npm start

The program starts at \`${ENTRY_FILE}\`. Change any \`.ts\` file, or add one, and start it again.
Type errors do not stop it; \`npx tsc\` lists them.
${check}
\`lab/\` holds the \`lab/*\` modules, the runner and any libraries. The code runs with your own
permissions, not in a sandbox, so read it first if it came from someone else's link.
`;
}
