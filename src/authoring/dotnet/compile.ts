import { existsSync, mkdirSync, mkdtempDisposableSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { displayPath } from '../places.ts';
import { AuthorError } from '../problem.ts';
import { runDotnet, type Sdk } from './sdk.ts';
import { COMPILE_LIMIT_MS, type Finished } from '../twins/process.ts';
import { hashSource } from '../twins/twin.ts';

/**
 * Returns a folder holding twin.dll, cached by content. Calls Roslyn directly, which skips
 * MSBuild's start-up and leaves no build server behind.
 */
export async function compileTwin(
  sdk: Sdk,
  file: string,
  inputs: Record<string, string>,
  cacheDir: string,
): Promise<string> {
  const built = resolve(cacheDir, hashSource(JSON.stringify([sdk.compiler, inputs])).slice(0, 24));
  if (existsSync(built)) return built;

  // Built aside and then renamed, so that an interrupted compile never looks finished.
  mkdirSync(cacheDir, { recursive: true });
  using draft = mkdtempDisposableSync(`${built}-`);
  for (const [name, text] of Object.entries(inputs)) writeFileSync(join(draft.path, name), text);
  const args = [sdk.compiler, '/noconfig', '@csc.rsp'];
  rejectDiagnostics(file, await runDotnet(args, draft.path, COMPILE_LIMIT_MS));
  try {
    renameSync(draft.path, built);
  } catch (error) {
    // Another run may have built the same content meanwhile.
    if (!existsSync(built)) throw error;
  }
  return built;
}

function rejectDiagnostics(file: string, { stdout, stderr, failure }: Finished): void {
  const firstLine = (severity: string): number =>
    Number(new RegExp(`^twin\\.cs\\((\\d+),\\d+\\): ${severity}`, 'm').exec(stdout)?.[1] ?? 1);
  const diagnostics = `${stdout}\n${stderr}`
    .trim()
    .replace(/^twin\.cs\((\d+),(\d+)\)/gm, (_, line, column) =>
      [displayPath(file), line, column].join(':'),
    );

  if (failure) {
    const detail = diagnostics || `The compiler ${failure}.`;
    throw new AuthorError(file, firstLine('error'), 'this twin does not compile.', detail);
  }
  if (diagnostics) {
    const problem = 'this twin has warnings, which `dotnet run` would print above its output.';
    const remedy = 'Fix each, or if it is the point, add "#pragma warning disable" and its code.';
    throw new AuthorError(file, firstLine('warning'), problem, `${diagnostics}\n${remedy}`);
  }
}
