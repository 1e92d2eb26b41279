export const palette = new Map<string, Command>();

class Command {
  name = 'untitled';

  constructor() {
    palette.set(this.name, this);
  }
}

class Save extends Command {
  override name = 'save';
}

class Print extends Command {
  override name = 'print';
}

// @picture Command
const commands = [new Save(), new Print()];

console.log('commands:', commands);
console.log('palette:', [...palette.keys()]);
