import { collect } from 'lab/gc';
import { Device } from './device.ts';
import { isConnected } from './ports.ts';

function tryScanner(): void {
  try {
    new Device('scanner');
  } catch (error) {
    console.log(String(error));
  }
}

export const till = new Device('till');
tryScanner();
await collect();
console.log(`till connected: ${isConnected('till')}`);
