export interface Secrets {
  password: string;
}

export class Database {
  constructor(readonly password: string) {}
}

export class Vault {
  constructor(
    readonly secrets: Secrets,
    readonly accessLog: Database,
  ) {}
}

export async function readSecrets(): Promise<Secrets> {
  await new Promise((resolve) => setTimeout(resolve, 10));
  return { password: 'example' };
}
