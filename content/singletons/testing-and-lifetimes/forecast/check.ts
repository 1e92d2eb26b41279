import { check, expect } from 'lab/check';

check('visitors who come in turn see their own weather', async () => {
  const { handle } = await import('./page.ts');
  expect(await handle({ city: 'Lima' })).toBe('Lima: 19 °C');
  expect(await handle({ city: 'Oslo' })).toBe('Oslo: 3 °C');
});

check('so do visitors whose requests overlap', async () => {
  const { handle } = await import('./page.ts');
  const pages = [handle({ city: 'Cairo' }), handle({ city: 'Lima' })];
  expect(await Promise.all(pages)).toEqual(['Cairo: 31 °C', 'Lima: 19 °C']);
});

check('the template is compiled once', async () => {
  const { handle } = await import('./page.ts');
  const { stats } = await import('./weather.ts');
  await handle({ city: 'Lima' });
  await handle({ city: 'Cairo' });
  expect(stats.compilations).toBe(1);
});
