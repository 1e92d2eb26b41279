// The page's side of the offline copy. The worker does the downloading, so it outlasts the page.
import { copyName, OFFLINE_WORKER, type Progress } from './protocol.ts';
import { becomesActive, newestWorker, ownRegistration, register } from './registration.ts';

const PROGRESS_EVERY_MS = 500;

export type CopyState = 'none' | 'partial' | 'saving' | 'ready';

/** Rejects where the browser refuses service workers or storage. */
export async function copyState(): Promise<CopyState> {
  const { active, installing, waiting } = (await ownRegistration()) ?? {};
  if (isOfflineWorker(active)) {
    const { saved, total } = await askProgress(active);
    if (saved === total) return 'ready';
  }
  if (isOfflineWorker(installing ?? waiting)) return 'saving';
  return (await caches.has(copyName())) ? 'partial' : 'none';
}

/** Starts or resumes the download, or follows the one under way. False if it stops short. */
export async function saveCopy(onProgress: (progress: Progress) => void): Promise<boolean> {
  const existing = await ownRegistration();
  // A worker downloads only as it installs, so one that has lost files must make way for another.
  if (isOfflineWorker(existing?.active) && (await copyState()) !== 'ready')
    await existing.unregister();
  const underWay = existing?.installing;
  const worker = isOfflineWorker(underWay)
    ? underWay
    : newestWorker(await register(OFFLINE_WORKER));
  if (!worker) return false;

  let following = true;
  // Being asked also keeps the worker alive: Firefox ends one that hears nothing for a minute.
  const follow = async (): Promise<void> => {
    const progress = await askProgress(worker);
    if (!following) return;
    onProgress(progress);
    setTimeout(() => following && void follow(), PROGRESS_EVERY_MS);
  };
  void follow();
  return becomesActive(worker).finally(() => (following = false));
}

export async function removeCopy(): Promise<void> {
  await (await ownRegistration())?.unregister();
  await caches.delete(copyName());
}

function isOfflineWorker(worker: ServiceWorker | null | undefined): worker is ServiceWorker {
  return worker?.scriptURL.endsWith(OFFLINE_WORKER) ?? false;
}

function askProgress(worker: ServiceWorker): Promise<Progress> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage('progress', [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
}
