import { PARTS_OF_ANY_PROGRAM } from '../../environment/parts.ts';
import { packagePath } from '../../runtime/program.ts';
import type { ProgramSource } from '../model/services.ts';
import { fetchText, labPackageUrl, runtimeUrl } from './assets.ts';
import { fetchView } from './pictures.ts';

/**
 * Starts the downloads that this source seems to need, which saves a round trip for each of them.
 * It is only a guess: a run still asks for what it really needs, and reports what fails.
 */
export function prefetchFor({ files, check, precompiled }: ProgramSource): void {
  const source = [...Object.values(files), check].join('\n');
  if (!precompiled)
    void Promise.allSettled(PARTS_OF_ANY_PROGRAM.map(packagePath).map(runtimeUrl).map(fetchText));
  for (const name of __LAB_PACKAGES__) {
    const sign = name === 'construction' ? '// @picture' : `'lab/${name}'`;
    if (!source.includes(sign)) continue;
    void Promise.allSettled([fetchText(labPackageUrl(name)), fetchView(name)]);
  }
}
