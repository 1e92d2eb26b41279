import { watch } from 'lab/gc';
import { open, SecureChannel } from './channels.ts';

function send(): void {
  using channel = watch(new SecureChannel(), 'channel');
  console.log('open:', open);
}

send();
console.log('still open:', open);
