import { getStorage } from './storage.ts';

try {
  getStorage('us').save('logo.png');
  getStorage('eu').save('customers.csv');
} catch (error) {
  console.log(String(error));
}
