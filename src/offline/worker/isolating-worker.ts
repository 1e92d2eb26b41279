// For hosts that cannot send the headers that threads need. It stores nothing.
import { answerOwnRequests, scope } from './scope.ts';

scope.addEventListener('install', () => void scope.skipWaiting());
answerOwnRequests((request) => fetch(request));
