console.log('start');

class Atlas {
  static {
    console.log('loading maps');
  }
}

console.log('end');
