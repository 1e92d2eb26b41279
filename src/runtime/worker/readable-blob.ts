import { startTimer } from './pending-work.ts';

/** In a `data:` worker WebKit cannot read a blob back, so this one keeps a copy of its bytes. */
export class ReadableBlob extends Blob {
  // The bundle is minified, and the console prints a class's name.
  static override readonly name = 'Blob';
  readonly #bytes: Uint8Array<ArrayBuffer>;

  constructor(parts: Iterable<BlobPart> = [], options?: BlobPropertyBag) {
    const all = [...parts];
    super(all, options);
    this.#bytes = new Uint8Array(this.size);
    let at = 0;
    for (const part of all) {
      const bytes = part instanceof ReadableBlob ? part.#bytes : bytesOf(part);
      this.#bytes.set(bytes, at);
      at += bytes.length;
    }
  }

  override bytes(): Promise<Uint8Array<ArrayBuffer>> {
    // In a later task, as a real read is. `PendingWork` counts this method.
    return new Promise((resolve) => startTimer(() => resolve(this.#bytes.slice())));
  }

  override async arrayBuffer(): Promise<ArrayBuffer> {
    return (await this.bytes()).buffer;
  }

  override async text(): Promise<string> {
    return new TextDecoder().decode(await this.bytes());
  }

  override stream(): ReadableStream<Uint8Array<ArrayBuffer>> {
    return new ReadableStream({
      start: async (controller) => {
        if (this.size > 0) controller.enqueue(await this.bytes());
        controller.close();
      },
    });
  }

  override slice(start?: number, end?: number, type?: string): Blob {
    return new ReadableBlob([this.#bytes.slice(start, end)], { type });
  }
}

function bytesOf(part: BlobPart): Uint8Array {
  if (ArrayBuffer.isView(part))
    return new Uint8Array(part.buffer, part.byteOffset, part.byteLength);
  return part instanceof ArrayBuffer ? new Uint8Array(part) : new TextEncoder().encode(`${part}`);
}
