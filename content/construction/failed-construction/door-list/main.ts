const doorList: Guest[] = [];

class Guest {
  constructor(age: number) {
    doorList.push(this);
    if (age < 18) throw new RangeError('too young');
  }
}

let guest: Guest | undefined;
try {
  guest = new Guest(15);
} catch {
  // Turned away.
}

console.log('guest:', guest);
console.log('on the list:', doorList.length);
