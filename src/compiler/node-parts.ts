import type { Files } from './files.ts';

/** Those that may be imported without `node:`. */
const BARE_NAMES =
  'assert|async_hooks|buffer|child_process|cluster|console|crypto|dgram|diagnostics_channel|dns|events|fs|http|http2|https|inspector|module|net|os|path|perf_hooks|process|querystring|readline|stream|string_decoder|timers|tls|tty|url|util|v8|vm|worker_threads|zlib';
const BARE_NAME = new RegExp(`^(${BARE_NAMES})(/\\w+)?$`);
const NODE_IMPORT = new RegExp(`\\b(from|import)\\s*\\(?\\s*['"\`](node:|(${BARE_NAMES})['"\`/])`);

const NODE_GLOBAL =
  /\bprocess\s*(\??\.|\[)\s*['"]?(env|nextTick|exit|on|off|emit|std|argv|hrtime|uptime|cwd|pid|memoryUsage|platform|version|(add|remove|prepend)\w*Listener)|(=|\btypeof|\bglobalThis\.|any\)\.)\s*process\b(?!\s*\()|\b(set|clear)Immediate\b|(?<![\w.]|declare\s+)global\s*(\??\.\w|\[|as\b|[;,)]|$)|\bNodeJS\./m;
const TIMER_AS_OBJECT =
  /\b(unref|hasRef)\b|\busing\s+\w+[^=;\n]*=\s*set(Timeout|Interval)\b|\.use\(\s*set(Timeout|Interval)\b/;

export function isBareNodeName(specifier: string): boolean {
  return BARE_NAME.test(specifier);
}

/** Whether the program seems to use Node's modules or globals, and so is checked with Node's types. */
export function usesNode(files: Readonly<Files>): boolean {
  return Object.entries(files).some(([name, source]) => {
    if (!name.endsWith('.ts')) return false;
    const code = source.replace(/^\s*(\/\/|\/?\*).*|\s\/\/ .*/gm, '');
    return [NODE_IMPORT, NODE_GLOBAL, TIMER_AS_OBJECT].some((sign) => sign.test(code));
  });
}

const timerOverloads = (name: string): string => `
  function ${name}<Values extends unknown[]>(
    callback: (...values: Values) => void, delay?: number, ...values: Values
  ): NodeJS.Timeout & number;
  function ${name}(callback: (_: void) => void, delay?: number): NodeJS.Timeout & number;`;

/**
 * Added to Node's types, so that a program which keeps a timer as a number still passes. The
 * reference puts Node's own overloads first, and later ones win.
 */
export const TIMERS_AS_NUMBERS = `/// <reference types="node" />
export {};
declare global {${timerOverloads('setTimeout')}${timerOverloads('setInterval')}
}
`;
