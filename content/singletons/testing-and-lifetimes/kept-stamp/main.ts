let made = 0;
const newStamp = () => ({ id: ++made });

class Mailroom {
  readonly stamp = newStamp();
}

let mailroom: Mailroom | undefined;

function handleRequest(): void {
  mailroom ??= new Mailroom();
  console.log('kept', mailroom.stamp.id, 'fresh', newStamp().id);
}

handleRequest();
handleRequest();
