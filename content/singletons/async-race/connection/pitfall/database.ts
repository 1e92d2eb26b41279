export interface Connection {
  id: number;
}

export let opened = 0;

export async function open(): Promise<Connection> {
  const id = ++opened;
  console.log('opening connection', id);
  await new Promise((resolve) => setTimeout(resolve, 20));
  return { id };
}
