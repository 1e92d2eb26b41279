import { compileWithKits } from '../../src/kits/compile.ts';
import { LIMITS } from '../../src/runtime/limits.ts';
import { compileTraced } from '../../src/tracing/compile-traced.ts';

const FILE_COUNTS = [10, 50, 100];
const BYTES_PER_FILE = Math.floor(LIMITS.sourceBytes / LIMITS.files);
/** Ten times the code may take this many times as long. A quadratic step would take 100. */
const MOST_GROWTH = 20;

const nameOf = (index) => (index ? `f${index}` : 'main');
const service = (n) => `export class Service${n} {
  readonly #seen = new Map<string, number>();
  async count(key: string): Promise<number> {
    const next = (this.#seen.get(key) ?? ${n}) + 1;
    this.#seen.set(key, next);
    return next;
  }
}
`;

/** `head`, and then as many pieces as fit in `bytes`. */
function filled(head, piece, bytes = BYTES_PER_FILE) {
  let text = head;
  for (let n = 0; text.length + piece(n).length <= bytes; n++) text += piece(n);
  return text;
}

const filesOf = (count, source) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`${nameOf(at)}.ts`, source(at)]));
const oneFile = (head, piece) => (count) => ({
  'main.ts': filled(head, piece, count * BYTES_PER_FILE),
});

const SHAPES = {
  'A cycle through every file': (count) =>
    filesOf(count, (at) => filled(`import './${nameOf((at + 1) % count)}';\n`, service)),
  'Nothing but imports of types': (count) =>
    filesOf(count, (at) =>
      filled('', (n) => `import { Type${n} } from './${nameOf((at + n) % count)}';\n`),
    ),
  'One file of classes': oneFile('', service),
  'One file of decorated classes': oneFile(
    'const tag = (value, context) => value;\n',
    (n) => `@tag ${service(n)}`,
  ),
  'One file of variables': oneFile('', (n) => `export const value${n} = () => ${n};\n`),
};

const COMPILERS = {
  plain: (files) => compileWithKits(files, []),
  traced: (files) => compileTraced('steps', files, []),
};

/** CPU time, which other work on the machine changes less than the clock's. */
function cpuMs(compile, program) {
  // The compiler remembers a file that it has seen.
  const mark = `\n// ${crypto.randomUUID()}`;
  const files = Object.fromEntries(
    Object.entries(program).map(([name, text]) => [name, text + mark]),
  );
  const before = process.cpuUsage();
  const [problem] = compile(files).problems;
  const { user, system } = process.cpuUsage(before);
  if (problem) throw new Error(problem.message);
  return Math.round((user + system) / 1000);
}

export function measureCompile() {
  return Object.entries(SHAPES).flatMap(([shape, programOf]) =>
    Object.entries(COMPILERS).map(([kind, compile]) => {
      // The first compilation also pays for optimizing the compiler itself.
      compile(programOf(FILE_COUNTS[0]));
      const times = FILE_COUNTS.map((count) => cpuMs(compile, programOf(count)));
      return {
        measure: `${shape}, ${kind}: CPU ms for 0.1, 0.5 and 1 MB`,
        result: times.join(', '),
        target: `grows at most ${MOST_GROWTH} times`,
        met: times.at(-1) <= MOST_GROWTH * times[0],
      };
    }),
  );
}
