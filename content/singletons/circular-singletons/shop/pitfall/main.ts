import { Orders, Stock } from './shop.ts';

try {
  console.log(Orders.instance.place(3));
  console.log('available:', Stock.instance.available());
} catch (error) {
  console.log(String(error));
}
