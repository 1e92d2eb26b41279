import { handle } from './page.ts';

await Promise.all(
  ['Oslo', 'Cairo'].map(async (city) => {
    console.log(`visitor in ${city} sees`, await handle({ city }));
  }),
);
