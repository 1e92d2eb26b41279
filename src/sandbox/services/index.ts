import { deviceStore } from '../../reader/device-store.ts';
import { builtinsLackedBy } from '../../runtime/program.ts';
import type { Services } from '../model/services.ts';
import { preparePictures } from './pictures.ts';
import { prepareProgram } from './programs.ts';
import { lacksSharedMemory, webContainerChosen, workerRuntime } from './runtimes.ts';

export const browserServices: Services = {
  store: deviceStore,
  prepareProgram,
  async selectRuntime(modules, ...rest) {
    // Most runs have nothing to choose or explain, and are spared that download.
    if (webContainerChosen() || builtinsLackedBy(modules).length > 0 || lacksSharedMemory(modules))
      return (await import('./select-runtime.ts')).selectRuntime(modules, ...rest);
    return { runtime: await workerRuntime() };
  },
  preparePictures,
};
