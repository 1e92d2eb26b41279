import { downloadScript } from '../../reader/download-script.ts';
import { releaseUrl } from '../../reader/release.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { WebContainerRuntime } from '../../runtime/webcontainer/webcontainer-runtime.ts';

let shared: WebContainerRuntime | undefined;

/** The page's one WebContainer, booted, or the reason why it cannot be had. */
export async function bootedWebContainer(): Promise<Runtime | string> {
  // Document-Isolation-Policy isolates an embed, but not the frame that StackBlitz puts inside it.
  if (top !== self) return 'it cannot start inside an embed. Open this page in its own tab';
  if (!globalThis.crossOriginIsolated) {
    return 'it needs a cross-origin isolated page, served over HTTPS with COOP and COEP headers';
  }
  // An iPad calls itself a Mac.
  if (/iPhone|iPad|Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 1) {
    return 'it is reported to crash the page on an iPhone or iPad';
  }

  const [script, { bootContainer }] = await Promise.all([
    downloadScript(releaseUrl('runtime/node.js'), ');').then((body) => body.text()),
    import('../../runtime/webcontainer/boot-container.ts'),
  ]);
  shared ??= new WebContainerRuntime(() => bootContainer(__WEBCONTAINER_API_KEY__), script);
  try {
    await shared.ready();
    return shared;
  } catch (error) {
    const reason = (error as Error).message.replace(/\.$/, '');
    return `${reason}. You may be offline, or blocking its cookies. Reload the page to try again`;
  }
}
