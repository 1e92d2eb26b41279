/** The mail server is stalled until this is called. */
export let recover: () => void;
const recovered = new Promise<void>((resolve) => (recover = resolve));

export async function send(customer: string): Promise<void> {
  await recovered;
  console.log('reminder sent to', customer);
}
