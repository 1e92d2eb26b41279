let made = 0;
const newStamp = () => ({ id: ++made });

class Franker {
  readonly stamp = newStamp();
}

let franker: Franker | undefined;

function handleRequest(): void {
  franker ??= new Franker();
  console.log('kept', franker.stamp.id, 'fresh', newStamp().id);
}

handleRequest();
handleRequest();
