import { getSetting } from './settings.ts';

for (const name of ['cacheDir', 'logDir']) {
  try {
    console.log(name, '=', await getSetting(name));
  } catch (error) {
    console.log(String(error));
  }
}
