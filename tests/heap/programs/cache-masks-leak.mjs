// grows: Order
// names: trail
// second: recent
import { rounds } from './_rounds.mjs';

class Order {
  lines = new Array(50).fill(0);
}
const recent = [],
  shop = { audit: { trail: [] } };
const handle = (id) => {
  const o = new Order();
  recent.push(o);
  if (recent.length > 2500) recent.shift();
  shop.audit.trail.push(o);
};

await rounds(handle, 1000);
