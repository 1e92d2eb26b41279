import { licencesOf } from '../../../authoring/programs/libraries.ts';
import { LIBRARIES } from '../../../compiler/libraries.ts';

/** Those of the packages that `src/environment/node/` builds on, too. */
export function GET(): Response {
  return new Response([...LIBRARIES, 'assert', 'events'].map(licencesOf).join('\n\n'));
}
