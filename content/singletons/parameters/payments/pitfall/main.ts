import { pay } from './checkout.ts';
import { configure } from './gateway.ts';

configure('live');
pay(25);
