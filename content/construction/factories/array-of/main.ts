const pair = new Array<number>(3, 4);
const single = new Array<number>(3);
const named = Array.of(3);

console.log(pair.length, single.length, named.length);
