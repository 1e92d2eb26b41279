import { check, expect, fails } from 'lab/check';
import { connect } from './main.ts';

check('100 C, 212 F and 373.15 K all read as 100', () => {
  const readings = [
    connect({ unit: 'C' }).celsius(100),
    connect({ unit: 'F' }).celsius(212),
    connect({ unit: 'K' }).celsius(373.15),
  ];
  expect(readings.map(Math.round)).toEqual([100, 100, 100]);
});

check('a probe keeps the unit that it was connected with', () => {
  const settings = { unit: 'F' };
  const probe = connect(settings);
  Reflect.set(settings, 'unit', 'C');
  expect(Math.round(probe.celsius(50))).toBe(10);
});

check('an unknown unit is refused at once, by name', async () => {
  await fails(() => connect({ unit: 'f' }));
  const error = await fails(() => connect({ unit: 'Rankine' }));
  expect(String(error)).toContain('Rankine');
});
