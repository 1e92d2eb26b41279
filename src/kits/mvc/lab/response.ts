import type { HttpResponse, ResponseHeaders } from './http.ts';

/** The server's side of a response. It tells `note` of each change, for the picture. */
export class ServerResponse implements HttpResponse {
  readonly headers: ResponseHeaders;
  hasStarted = false;
  text = '';
  isJson = false;
  #statusCode = 200;
  readonly #note: (change: string) => void;

  constructor(note: (change: string) => void) {
    this.#note = note;
    const headers = new Map<string, string>();
    this.headers = {
      get: (name) => headers.get(name.toLowerCase()) ?? null,
      has: (name) => headers.has(name.toLowerCase()),
      set: (name, value) => {
        this.#requireOpenHeaders();
        headers.set(name.toLowerCase(), String(value));
        note(`sets header ${name}`);
      },
      delete: (name) => {
        this.#requireOpenHeaders();
        headers.delete(name.toLowerCase());
      },
      [Symbol.iterator]: () => headers.entries(),
    };
  }

  get statusCode(): number {
    return this.#statusCode;
  }

  set statusCode(code: number) {
    if (this.hasStarted) {
      throw new Error('StatusCode cannot be set because the response has already started.');
    }
    if (code !== this.#statusCode) this.#note(`sets status ${code}`);
    this.#statusCode = code;
  }

  write(text: string): void {
    if (!this.hasStarted) this.#note('starts the response');
    this.hasStarted = true;
    if (this.#statusCode === 204) {
      throw new Error('A response with status code 204 cannot have a body.');
    }
    this.text += text;
    this.isJson = false;
  }

  writeValue(value: unknown): void {
    // A real server would set Content-Type here.
    this.#requireOpenHeaders();
    this.write(typeof value === 'string' ? value : JSON.stringify(value ?? null));
    this.isJson = typeof value !== 'string';
  }

  #requireOpenHeaders(): void {
    if (this.hasStarted) throw new Error('Headers are read-only, response has already started.');
  }
}
