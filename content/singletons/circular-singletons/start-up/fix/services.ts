import { Database, readSecrets, Vault, type Secrets } from './drivers.ts';

let secrets: Promise<Secrets> | undefined;
let database: Promise<Database> | undefined;
let vault: Promise<Vault> | undefined;

const getSecrets = () => (secrets ??= readSecrets());
export const getDatabase = () => (database ??= openDatabase());
export const getVault = () => (vault ??= openVault());

async function openDatabase(): Promise<Database> {
  console.log('database: waiting for the secrets');
  const { password } = await getSecrets();
  return new Database(password);
}

async function openVault(): Promise<Vault> {
  const loaded = await getSecrets();
  console.log('vault: waiting for the database');
  return new Vault(loaded, await getDatabase());
}
