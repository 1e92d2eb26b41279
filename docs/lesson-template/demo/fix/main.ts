export class Cart {
  items: string[] = [];
}

new Cart().items.push('tea');
console.log(new Cart());
