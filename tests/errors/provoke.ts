// Runs programs that fail on real platforms. Each function gives all that a developer would see.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { buildInputs } from '../../src/authoring/dotnet/build-inputs.ts';
import { compileTwin } from '../../src/authoring/dotnet/compile.ts';
import { runDotnet, findSdk } from '../../src/authoring/dotnet/sdk.ts';
import { readSettings } from '../../src/authoring/dotnet/settings.ts';
import { AuthorError } from '../../src/authoring/problem.ts';
import { chromiumOptions, firefoxOptions } from '../support/launch-options.ts';
import { launchWithPuppeteer } from '../support/puppeteer-page.ts';
import { launchWebKit } from '../support/webkit.ts';

export const BROWSERS = {
  Chromium: () => launchWithPuppeteer(chromiumOptions()),
  Firefox: () => launchWithPuppeteer(firefoxOptions()),
  WebKit: launchWebKit,
};

export function inBrowser(page, code) {
  return page.evaluate((source) => {
    try {
      new Function(source)();
      return '';
    } catch (error) {
      return String(error);
    }
  }, code);
}

export function inNode(code) {
  const cwd = mkdtempSync(join(tmpdir(), 'program-'));
  try {
    const args = ['--max-old-space-size=32', '-e', code];
    return spawnSync(process.execPath, args, { cwd, encoding: 'utf8' }).stderr;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

const options = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.esnext.d.ts', 'lib.webworker.d.ts'],
  types: [],
};
const host = ts.createCompilerHost(options);
const libraries = new Map();

export function inTypeScript(code, name = 'main.ts') {
  const file = ts.createSourceFile(name, `${code}\nexport {};`, options.target);
  const getSourceFile = (path, version) => {
    if (path === name) return file;
    if (!libraries.has(path)) libraries.set(path, host.getSourceFile(path, version));
    return libraries.get(path);
  };
  const program = ts.createProgram([name], options, { ...host, getSourceFile });
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program, file), host);
}

let sdk;

/** What the compiler says of the program if it objects, or else what running it writes as errors. */
export async function inDotnet(code) {
  sdk ??= await findSdk();
  const source = `#:sdk Microsoft.NET.Sdk.Web\n#:property PublishAot=false\n${code}`;
  const inputs = buildInputs(sdk, source, readSettings('Program.cs', source), 'Debug');
  try {
    const folder = await compileTwin(sdk, 'Program.cs', inputs, '.cache/dotnet');
    return (await runDotnet(['twin.dll'], folder, 30_000)).stderr;
  } catch (error) {
    if (error instanceof AuthorError) return error.message;
    throw error;
  }
}
