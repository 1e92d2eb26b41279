import { search, shutDown } from './search.ts';

for (const word of ['tea', 'coffee']) {
  try {
    console.log(`${word}:`, search(word));
  } catch (error) {
    console.log(`${word}:`, String(error));
  }
}
shutDown();
