import { Database, readSecrets, Vault } from './drivers.ts';

let database: Promise<Database> | undefined;
let vault: Promise<Vault> | undefined;

export const getDatabase = () => (database ??= openDatabase());
export const getVault = () => (vault ??= openVault());

async function openDatabase(): Promise<Database> {
  console.log('database: waiting for the vault');
  const { password } = (await getVault()).secrets;
  return new Database(password);
}

async function openVault(): Promise<Vault> {
  const loaded = await readSecrets();
  console.log('vault: waiting for the database');
  return new Vault(loaded, await getDatabase());
}
