export const palette = new Map<string, Command>();

class Command {
  name = 'untitled';
}

function register(command: Command): Command {
  palette.set(command.name, command);
  return command;
}

class Save extends Command {
  override name = 'save';
}

class Print extends Command {
  override name = 'print';
}

// @picture Command
const commands = [register(new Save()), register(new Print())];

console.log('commands:', commands);
console.log('palette:', [...palette.keys()]);
