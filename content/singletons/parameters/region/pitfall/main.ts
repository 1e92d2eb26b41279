import { getStorage } from './storage.ts';

try {
  getStorage('America').save('logo.png');
  getStorage('Europe').save('customers.csv');
} catch (error) {
  console.log(String(error));
}
