void new Blob(['read late']).text().then((text) => console.log(text));
const timer = setTimeout(() => console.log('never'), 60_000);
clearTimeout(timer);
console.log('end of file');
