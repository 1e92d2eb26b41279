// For hosts that cannot send the headers that threads need. It stores nothing.
import { answerOwnRequests, scope } from './scope.ts';
import { withSiteHeaders } from './with-headers.ts';

scope.addEventListener('install', () => void scope.skipWaiting());
answerOwnRequests(async (request) => withSiteHeaders(request, await fetch(request)));
