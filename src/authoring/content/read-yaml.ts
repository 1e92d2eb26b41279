import { existsSync } from 'node:fs';
import { isNode, parseDocument } from 'yaml';
import type { z } from 'zod';
import { lineAt } from '../../compiler/files.ts';
import { AuthorError } from '../problem.ts';
import { readText } from '../read-text.ts';

const REMEDY = 'The fields are listed in docs/authoring.md.';

export function readYaml<Settings>(file: string, schema: z.ZodType<Settings>): Settings {
  return parseYaml(file, readText(file), schema);
}

/** The line of the field at `path`, or of the nearest one around it. */
export function lineOfField(file: string, path: (string | number)[]): number {
  const yaml = readText(file);
  const node = parseDocument(yaml).getIn(path, true);
  if (isNode(node) && node.range) return lineAt(yaml, node.range[0]);
  return path.length > 0 ? lineOfField(file, path.slice(0, -1)) : 1;
}

export function readFrontmatter<Settings>(file: string, schema: z.ZodType<Settings>): Settings {
  if (!existsSync(file)) {
    throw new AuthorError(file, 1, 'this page is missing.', 'Write it, or remove its folder.');
  }
  // The opening dashes stay: YAML allows them, and they keep the line numbers true.
  const [, yaml] = /(---\n[^]*?)^---$/my.exec(readText(file)) ?? [];
  if (yaml) return parseYaml(file, yaml, schema);
  const problem = 'this page has no frontmatter.';
  throw new AuthorError(file, 1, problem, `Start it with a block between two --- lines. ${REMEDY}`);
}

function parseYaml<Settings>(file: string, yaml: string, schema: z.ZodType<Settings>): Settings {
  const document = parseDocument(yaml, { prettyErrors: false });
  const [error] = document.errors;
  if (error) {
    const remedy = 'Put text in quotes if it holds ": " or starts with a symbol.';
    throw new AuthorError(file, lineAt(yaml, error.pos[0]), `${error.message}.`, remedy);
  }

  const parsed = schema.safeParse(document.toJS() ?? (schema.type === 'array' ? [] : {}));
  if (parsed.success) return parsed.data;

  // A misspelt field is also a missing one, and the misspelling is the better thing to report.
  const { issues } = parsed.error;
  const unknown = issues.find((issue) => issue.code === 'unrecognized_keys');
  const path = unknown ? [...unknown.path, unknown.keys[0]] : (issues[0]?.path ?? []);
  const node = document.getIn(path, true);
  const line = isNode(node) && node.range ? lineAt(yaml, node.range[0]) : 1;
  const field = `"${path.join('.')}"`;
  if (path.length === 0) throw new AuthorError(file, line, `${issues[0]?.message}.`, REMEDY);
  const problem = unknown
    ? `there is no field ${field}.`
    : node === undefined
      ? `the field ${field} is missing.`
      : `the field ${field} is wrong: ${issues[0]?.message}.`;
  throw new AuthorError(file, line, problem, REMEDY);
}
