interface Options {
  timeout?: number;
}

class Client {
  timeout = 5;

  constructor(options: Options) {
    if (options.timeout) this.timeout = options.timeout;
  }
}

export class UploadClient extends Client {
  constructor(options: Options) {
    super({ timeout: options.timeout ?? 60 });
  }
}

// @picture UploadClient
const client = new UploadClient({ timeout: 600 });
console.log('asked for 600, got', client.timeout);
