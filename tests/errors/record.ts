// npm run record:errors: runs the programs of content/errors.yaml, and writes down their errors.
import { writeFileSync } from 'node:fs';
import { loadErrorPrograms, WORDINGS_FILE } from '../../src/authoring/content/error-programs.ts';
import { BROWSERS, inBrowser, inDotnet, inNode, inTypeScript } from './provoke.ts';

const programs = loadErrorPrograms();
const recorded = {};

async function record(platform, engine, run, message) {
  for (const { code } of programs.filter((program) => program.platform === platform)) {
    const printed = await run(code);
    const messages = printed.match(message);
    if (!messages) throw new Error(`${engine} gave no error for: ${code}\n${printed}`);
    ((recorded[platform] ??= {})[code] ??= {})[engine] = [...new Set(messages)];
  }
  console.log(`recorded ${platform} on ${engine}`);
}

for (const [engine, launch] of Object.entries(BROWSERS)) {
  const page = await launch();
  try {
    await record('javascript', engine, (code) => inBrowser(page, code), /.+/);
  } finally {
    await page.close();
  }
}
await record('node', 'Node', inNode, /(?<=^|\d\) )(?:FATAL ERROR|\w*Error|\w*Warning)\b.*: .+/m);
await record('typescript', 'tsc', inTypeScript, /error TS\d+: .+/);
await record(
  'csharp',
  '.NET',
  inDotnet,
  /System\.[\w.]+Exception: .+|^Stack overflow\.|^Out of memory\./m,
);
const compileOnly = (code) => inDotnet(`return;\n${code}`);
await record('csharpCompiler', 'csc', compileOnly, /error CS\d+: .+|warning CS8618: .+/);
writeFileSync(WORDINGS_FILE, `${JSON.stringify(recorded, null, 2)}\n`);
