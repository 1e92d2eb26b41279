import { Call } from './call.ts';
import { stopped } from './device.ts';

const call = new Call();
call.camera.unplugged = true;
try {
  call[Symbol.dispose]();
} catch (error) {
  console.log(String(error));
}
console.log('asked to stop:', stopped);
