class Base {
  constructor() {
    console.log(new Error('here').stack);
  }
}
class Bare extends Base {}
class Filled extends Bare {
  size = 1;
}
class Outer extends Filled {}
new Bare();
new Outer();
console.log(Bare.length, String(Bare));
