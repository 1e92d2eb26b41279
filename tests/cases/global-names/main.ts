const name = 'mine';
class Request {
  path = '/orders';
}
const self = 1;
console.log(name, new Request(), self, this, 'é ✓ 日本 😀');
