class Logger {
  static instance: Logger | undefined;

  static get(): Logger {
    return (Logger.instance ??= new Logger());
  }

  level = 'info';

  constructor() {
    console.log('during:', Logger.instance);
  }
}

Logger.get();
console.log('after:', Logger.instance);
