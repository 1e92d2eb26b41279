class Log {
  protected readonly label: string = 'app';

  write(message: string): void {
    console.log(`[${this.label}] ${message}`);
  }
}

class AuditLog extends Log {
  protected override readonly label = 'audit';
}

export const appLog = new Log();
export const auditLog = new AuditLog();
