const empty: string[] = [];

export class Cart {
  items = empty;
}

new Cart().items.push('tea');
console.log(new Cart());
