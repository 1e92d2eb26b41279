import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { CSHARP } from '../../../src/authoring/twins/kinds.ts';

export const noAot = '#:property PublishAot=false\n';

/** A project folder that lasts for one test. */
export function tempSite() {
  const root = mkdtempSync(join(tmpdir(), 'twin site '));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const content = join(root, 'content');
  mkdirSync(content);
  writeFileSync(join(content, 'course.yaml'), 'id: twins\nname: Twins\ndescription: Twins.');
  const command =
    (script) =>
    (args, env = {}) =>
      spawnSync(process.execPath, [resolve(script), ...args], {
        cwd: root,
        env: { ...process.env, ...env },
        encoding: 'utf8',
      });
  return {
    root,
    content,
    /** Writes a file under content/, and returns its folder. */
    write(path, text) {
      const file = join(content, path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
      return dirname(file);
    },
    verifyDotnet: command('src/cli/verify-dotnet.ts'),
    verifyFrameworks: command('src/cli/verify-frameworks.ts'),
  };
}

/** The C# twin of the sample in this folder. */
export const csharpIn = (sampleDir) => ({ sampleDir, kind: CSHARP });
