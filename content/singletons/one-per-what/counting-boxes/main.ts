class Box<T> {
  static made = 0;
  readonly serial = ++Box.made;

  constructor(readonly content: T) {}
}

const first = new Box<string>('hat');
const second = new Box<number>(42);
const third = new Box<string>('scarf');
console.log(first.serial, second.serial, third.serial);
