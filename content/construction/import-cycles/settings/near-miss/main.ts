import './logger.ts';
import { setPort } from './settings.ts';

setPort(8080);
