import { app } from './app.ts';

export function log(message: string): void {
  console.log(`[${app}] ${message}`);
}
