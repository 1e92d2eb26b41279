import { typesOf } from '../../authoring/programs/libraries.ts';
import { TIMERS_AS_NUMBERS } from '../../compiler/libraries.ts';

/** For the editor, once a program uses a part of Node. The `ts5.x` folders are for older compilers. */
export function GET(): Response {
  const current = Object.entries(typesOf('@types/node')).filter(([path]) => !/\/ts\d/.test(path));
  return Response.json({
    ...Object.fromEntries(current),
    '@types/node/timers-as-numbers.d.ts': TIMERS_AS_NUMBERS,
  });
}
