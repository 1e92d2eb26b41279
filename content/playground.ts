class Greeter {
  constructor() {
    console.log(this.greeting());
  }

  greeting(): string {
    return 'Hello';
  }
}

class NamedGreeter extends Greeter {
  name = 'Ada';

  override greeting(): string {
    return `Hello, ${this.name}`;
  }
}

new NamedGreeter();
