// There is no cache to keep in step: after any change, the queries on the screen simply run again.
import {
  Client,
  fetchExchange,
  mapExchange,
  subscriptionExchange,
  type Exchange,
  type Operation,
  type OperationResult,
} from 'urql';
import { pipe, tap } from 'wonka';
import { hasUnsavedWork } from '../forms/unsaved-work.js';
import { fetchWithCsrf } from './csrf.js';
import { signInPath } from './sign-in.js';
import { onSignOutElsewhere } from './signed-out.js';
import { socket } from './socket.js';

const onScreen = new Map<number, Operation>();
/** urql will not repeat a query that is under way, though its answer may predate the change. */
const outdated = new Set<number>();

const refreshing = new Set<number>();
const waiting: (() => void)[] = [];

function refresh(query: Operation): void {
  outdated.add(query.key);
  refreshing.add(query.key);
  client.reexecuteOperation(query);
}

export function refreshQueries(): void {
  onScreen.forEach(refresh);
}

/** Resolves when every query that is being refreshed has its answer, or has failed. */
export function queriesRefreshed(): Promise<void> {
  return refreshing.size === 0 ? Promise.resolve() : new Promise((resolve) => waiting.push(resolve));
}

function finishRefreshing({ key }: Operation): void {
  refreshing.delete(key);
  if (refreshing.size === 0) for (const resolve of waiting.splice(0)) resolve();
}

addEventListener('online', refreshQueries);
onSignOutElsewhere(refreshQueries);

function noteOperation(operation: Operation): void {
  outdated.delete(operation.key);
  if (operation.kind === 'query') onScreen.set(operation.key, operation);
  if (operation.kind !== 'teardown') return;
  onScreen.delete(operation.key);
  finishRefreshing(operation);
}

function noteResult({ operation }: OperationResult): void {
  if (operation.kind === 'mutation' && !operation.context.isQuiet) refreshQueries();
  else if (outdated.has(operation.key)) refresh(operation);
  else finishRefreshing(operation);
}

// Not a mapExchange, which is not told of teardowns.
const refreshExchange: Exchange =
  ({ forward }) =>
  (operations) =>
    pipe(operations, tap(noteOperation), forward, tap(noteResult));

let isLeaving = false;

const signInExchange = mapExchange({
  onError({ graphQLErrors }) {
    const has = (code: string): boolean => graphQLErrors.some(({ extensions }) => extensions.code === code);
    const hasExpired = has('UNAUTHENTICATED');
    if (!(hasExpired || has('TOTP_SETUP_REQUIRED')) || isLeaving || location.pathname === '/sign-in') return;
    // The shell then asks the admin to sign in over this page.
    if (hasExpired && hasUnsavedWork()) return;
    // Every query on the screen fails alike, and each would restart the navigation.
    isLeaving = true;
    if (hasExpired) location.replace(signInPath());
    // The requirement began while this page was open. A new one starts with the set-up.
    else location.reload();
  },
});

const socketExchange = subscriptionExchange({
  forwardSubscription: ({ query = '', variables }) => ({
    subscribe: (sink) => ({ unsubscribe: socket.subscribe({ query, variables }, sink) }),
  }),
});

export const client = new Client({
  url: '/graphql',
  fetch: fetchWithCsrf,
  preferGetMethod: false,
  requestPolicy: 'network-only',
  exchanges: [refreshExchange, signInExchange, fetchExchange, socketExchange],
});
