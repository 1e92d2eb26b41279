class Log {
  protected static instance: Log | undefined;

  static get(): Log {
    return (this.instance ??= new this());
  }

  protected readonly label: string = 'app';

  write(message: string): void {
    console.log(`[${this.label}] ${message}`);
  }
}

class AuditLog extends Log {
  protected override readonly label = 'audit';
}

export const auditLog = AuditLog.get();
export const appLog = Log.get();
