import { Logger } from './services.ts';

try {
  Logger.get().alert('disk full');
} catch (error) {
  console.log(String(error));
}
