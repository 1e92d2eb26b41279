// The parts of `node:crypto` that the Web Crypto API has too. `crypto/hashes.ts` adds a few more, and a
// program that uses any other part needs real Node.
import { missingMembers } from '../missing.ts';

export default {
  webcrypto: crypto,
  randomUUID: (): string => crypto.randomUUID(),
  getRandomValues: crypto.getRandomValues.bind(crypto),
  // Only the names, so that they can be imported. `crypto/hashes.ts` comes with a program that does.
  ...missingMembers('crypto', 'createHash createHmac hash randomBytes timingSafeEqual'),
};
