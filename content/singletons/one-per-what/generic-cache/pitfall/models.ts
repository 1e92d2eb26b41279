export class Customer {
  constructor(readonly email: string) {}
}

export class Product {
  constructor(readonly title: string) {}
}
