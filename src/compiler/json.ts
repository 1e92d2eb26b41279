import ts from 'typescript';
import { lineAt, SyntaxProblem } from './files.ts';

/** Reads an object as TypeScript reads `tsconfig.json`: comments and trailing commas are allowed. */
export function parseLenientJson(text: string): Record<string, unknown> {
  const { config, error } = ts.parseConfigFileTextToJson('tsconfig.json', text);
  if (!error) return config;
  const reason = ts.flattenDiagnosticMessageText(error.messageText, ' ');
  throw new SyntaxProblem(`This is not valid JSON: ${reason}`, lineAt(text, error.start ?? 0));
}

/** A `.json` file as the JavaScript module that an import of it sees. */
export function jsonAsModule(source: string): string {
  const text = source.replace(/^\uFEFF/, '');
  try {
    JSON.parse(text);
  } catch (error) {
    throwWithLine(text, error as Error);
  }
  return `export default JSON.parse(${JSON.stringify(text)});`;
}

/** Not every engine says where `JSON.parse` failed. */
function throwWithLine(text: string, error: Error): never {
  if (!text.trim())
    throw new SyntaxProblem('This file is empty. JSON needs a value, such as {}.', 1);
  const withoutStrings = text.replace(/"(?:[^"\\\n]|\\.)*"/g, (found) => '"'.repeat(found.length));
  const extra = /\/[/*]|,\s*[\]}]/.exec(withoutStrings);
  if (extra) {
    const what = extra[0].startsWith(',') ? 'a comma after the last item' : 'comments';
    throw new SyntaxProblem(`JSON does not allow ${what}.`, lineAt(text, extra.index));
  }
  parseLenientJson(`{"":${text.trimEnd()}}`);
  throw new SyntaxProblem(`This is not valid JSON: ${error.message}`, 1);
}
