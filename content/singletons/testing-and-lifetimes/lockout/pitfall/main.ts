import { tests } from './tests.ts';

for (const [name, test] of Object.entries(tests)) {
  console.log(test() ? 'pass' : 'FAIL', name);
}
