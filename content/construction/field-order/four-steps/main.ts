class Account {
  id = console.log('base field');

  constructor() {
    console.log('base constructor');
  }
}

class Savings extends Account {
  rate = console.log('subclass field');

  constructor() {
    super();
    console.log('subclass constructor');
  }
}

new Savings();
