import { type Device, Devices } from './devices.ts';

export const activeCalls = new Set<Call>();

class Call {
  private readonly camera: Device;
  private readonly microphone: Device;

  constructor(devices: Devices) {
    this.camera = devices.open('camera');
    try {
      this.microphone = devices.open('microphone');
    } catch (error) {
      this.camera.close();
      throw error;
    }
  }

  hangUp(): void {
    activeCalls.delete(this);
    this.microphone.close();
    this.camera.close();
  }
}

export function startCall(devices: Devices): Call {
  const call = new Call(devices);
  activeCalls.add(call);
  return call;
}

const devices = new Devices('microphone'); // Access to this one is denied.
try {
  startCall(devices);
} catch (error) {
  console.log(String(error));
}
console.log('devices on:', [...devices.on]);
console.log('active calls:', activeCalls.size);
