import { greet } from './greeting.ts';
import { server } from './server.ts';

server.up = false;
console.log('server down:', await greet('fr'));

server.up = true;
console.log('server up:', await greet('fr'));
