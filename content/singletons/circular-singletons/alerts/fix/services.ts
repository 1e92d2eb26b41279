export class Logger {
  private static instance: Logger | undefined;

  static get(): Logger {
    return (Logger.instance ??= new Logger());
  }

  private get mailer(): Mailer {
    return Mailer.get();
  }

  info(message: string): void {
    console.log(`log: ${message}`);
  }

  alert(message: string): void {
    this.mailer.send(message);
  }
}

export class Mailer {
  private static instance: Mailer | undefined;

  static get(): Mailer {
    return (Mailer.instance ??= new Mailer());
  }

  private readonly logger = Logger.get();

  send(subject: string): void {
    this.logger.info(`mailed "${subject}"`);
  }
}
