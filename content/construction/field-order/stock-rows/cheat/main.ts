type Row = Record<string, string | number>;

class Entity {
  id = 0;

  constructor(row: Row) {
    Object.assign(this, row);
  }
}

export class Product extends Entity {
  declare name: string;
  stock = 40;
}

// @picture Product
console.log(new Product({ id: 1, name: 'Hinge', stock: 40 }));
console.log(new Product({ id: 2, name: 'Latch' }));
