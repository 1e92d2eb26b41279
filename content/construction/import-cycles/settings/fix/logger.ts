import { settings } from './settings.ts';

export function log(message: string): void {
  console.log(`[${settings.app}]`, message);
}
