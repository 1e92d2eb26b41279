export interface Connection {
  send(order: number): void;
}

export const broker = { attempts: 0 };

/** The broker is restarting, so it refuses the first attempt. */
export async function connect(): Promise<Connection> {
  console.log('connecting');
  const attempt = ++broker.attempts;
  await new Promise((resolve) => setTimeout(resolve, 10));
  if (attempt === 1) throw new Error('connection refused');
  return { send: (order) => console.log(`order ${order}: sent`) };
}
