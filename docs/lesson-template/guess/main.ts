const row = [1, 2];
const copy = row;
copy.push(3);
console.log(row.length);
