import { deviceStore } from '../../reader/device-store.ts';
import type { Services } from '../model/services.ts';
import { preparePictures } from './pictures.ts';
import { prepareProgram } from './programs.ts';
import { selectRuntime } from './runtimes.ts';

export const browserServices: Services = {
  store: deviceStore,
  prepareProgram,
  selectRuntime,
  preparePictures,
};
