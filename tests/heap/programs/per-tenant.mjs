// grows: Event
// names: tenants
import { rounds } from './_rounds.mjs';

class Event {
  a = new Array(50).fill(0);
}
const tenants = {};
const handle = (id) => {
  (tenants['t' + (id % 100)] ??= []).push(new Event());
};

await rounds(handle, 1000);
