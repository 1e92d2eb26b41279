import { readFileSync } from 'node:fs';

/** What the library cannot see without Node's internals. `support/printing/` supplies the answers. */
const PEEK = `const peek = {
  unknown: { [Symbol.for('nodejs.util.inspect.custom')]: () => '<unknown>' },
  promise: () => ['fulfilled', peek.unknown],
  entries: () => [[peek.unknown], false],
  proxy() {},
};`;

const PATCHES: [find: RegExp, replacement: string][] = [
  [/(\w+)\.custom=\w+,/g, '$&$1.peek=peek,'],
  [/\w+\("kPending"\),(\w+)=\w+\("kRejected"\)/g, '"pending",$1="rejected"'],
  [
    /getPromiseDetails:\(\)=>.*?previewEntries:\w+=>\[\[\],!1\]/g,
    `getPromiseDetails:v=>peek.promise(v),getProxyDetails:(v,all)=>peek.proxy(v,all),
     previewEntries:(v,iterator)=>iterator?peek.entries(v):[peek.unknown,peek.unknown]`,
  ],
  // Node 24 prints a proxy as its target, with no mark.
  [
    /\$\{\w+\.stylize\("Proxy\(","special"\)\}(\$\{\w+\})\$\{\w+\.stylize\("\)","special"\)\}/g,
    '$1',
  ],
  // These guesses are wrong for methods, and for a frozen object with no prototype.
  [
    /isAsyncFunction:\w+=>.*?,isAnyArrayBuffer:/g,
    `isAsyncFunction:v=>/^Async/.test(v[Symbol.toStringTag]),
     isGeneratorFunction:v=>/Generator/.test(v[Symbol.toStringTag]),isAnyArrayBuffer:`,
  ],
  [/isExternal:\w+=>.*?,isMap\(/g, 'isExternal:()=>!1,isMap('],
  // This takes a class for a built-in of the same name, and reads `constructor`, which may be a getter.
  [/for\(;\w+;\)\{if\("object"!=typeof \w+\)return!1;.*?\}(?=return!1\})/g, ''],
  // Every lesson downloads this script. These parts serve only colours, HTML and a class of proxy.
  [
    /regexp:function \w+\(\w+\)\{.*?,module:"underline"\}\),.*?\.colors\.slice\(\);/g,
    'regexp:"red"});',
  ],
  [/\["_http_agent",.*?"zlib"\]/g, '[]'],
  [/,stylizeWithHTML\(.*?,Proxy:\w+\}/g, '}'],
  [/(?<=[,{]179\(\w,\w,\w\)\{).*?(?=\},878\()/g, ''],
  [/(?<=[,{]120\(\w,\w,\w\)\{).*?(?=\},683\()/g, ''],
  [/pathToFileURL:function.*?,URL:/g, 'URL:'],
];

/** The source of `node-inspect-extracted` as the runtimes bundle it. Its version is pinned for this. */
export function patchedInspect(): string {
  const source = readFileSync('node_modules/node-inspect-extracted/dist/inspect.js', 'utf8');
  return PATCHES.reduce((text, [find, replacement]) => {
    const patched = text.replace(find, replacement);
    if (patched === text)
      throw new Error(`node-inspect-extracted has changed: ${find} is not in it.`);
    return patched;
  }, PEEK + source);
}
