const bell = new EventTarget();

class Dog {
  wake(): void {
    bell.addEventListener('ring', this.bark.bind(this));
  }
  sleep(): void {
    bell.removeEventListener('ring', this.bark.bind(this));
  }
  bark(): void {
    barks++;
  }
}

let barks = 0;
const dog = new Dog();
dog.wake();
dog.sleep();
dog.wake();
bell.dispatchEvent(new Event('ring'));
console.log(`barks: ${barks}`);
