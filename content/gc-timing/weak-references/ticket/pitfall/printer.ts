import { collect } from 'lab/gc';

/** Any real wait gives the collector a chance. This one makes sure of it. */
export async function warmUp(): Promise<void> {
  console.log('Warming up the printer');
  await collect();
}
