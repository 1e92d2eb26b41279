function openFile(): string {
  console.log('opening the file');
  throw new Error('busy');
}

async function openSocket(): Promise<string> {
  console.log('opening the socket');
  throw new Error('busy');
}

let file: string | undefined;
let socket: Promise<string> | undefined;

const getFile = () => (file ??= openFile());
const getSocket = () => (socket ??= openSocket());

for (const get of [getFile, getFile, getSocket, getSocket]) {
  try {
    await get();
  } catch {
    // Carry on to the next request.
  }
}
