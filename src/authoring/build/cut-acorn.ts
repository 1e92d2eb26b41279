// Acorn carries Unicode's tables and a validator for regular expressions, which every engine has too.
import { readFileSync } from 'node:fs';
import { noteShipped } from '../licences/shipped.ts';

const BUNDLE = 'node_modules/acorn/dist/acorn.mjs';

const CUTS: [RegExp, string][] = [
  [/^var (astral|nonASCII)identifier\w* = .*/gim, ''],
  [
    /if \(code <= 0xffff\) .*nonASCIIidentifierStart\.[^]*?^}/m,
    'return /\\p{ID_Start}/u.test(String.fromCodePoint(code)) }',
  ],
  [
    /if \(code <= 0xffff\) .*nonASCIIidentifier\.[^]*?^}/m,
    'return /[\\p{ID_Continue}\\u200c\\u200d]/u.test(String.fromCodePoint(code)) }',
  ],
  [/^var scriptValuesAddedInUnicode = [^]*?(?=^var Token = )/m, ''],
  // The engine's error has no line, so it counts as a crash, and the full compiler then reports it.
  [/var state = this\.regexpState[^]*?validateRegExpPattern\(state\);/, 'RegExp(pattern, flags);'],
];

/** The source of a module that stands in for `acorn` in the small compiler. */
export function cutAcorn(): string {
  noteShipped(BUNDLE);
  return CUTS.reduce(
    (code, [pattern, replacement]) => {
      if (code.search(pattern) !== -1) return code.replace(pattern, replacement);
      throw new Error(
        `Acorn cannot be cut down: nothing matches ${pattern}. Update src/authoring/build/cut-acorn.ts.`,
      );
    },
    readFileSync(BUNDLE, 'utf8'),
  );
}
