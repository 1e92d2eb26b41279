import { appLog, auditLog } from './logs.ts';

appLog.write('server started');
auditLog.write('refund approved');
