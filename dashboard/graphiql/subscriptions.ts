import type { SubscriptionClient } from '@graphiql/toolkit';
import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import { CloseCode, createClient } from 'graphql-ws';

const SIGNED_OUT = 'You are no longer signed in, so the subscription has ended. Reload the page to sign in.';
const DISCONNECTED = 'The connection to Postern was lost. Run the subscription again.';

/** graphql-ws throws either the operation's own errors, or the event that ended the socket. */
function errorsOf(failure: unknown): GraphQLFormattedError[] {
  if (Array.isArray(failure)) return failure as GraphQLFormattedError[];
  const isSignedOut = failure instanceof CloseEvent && failure.code === Number(CloseCode.Forbidden);
  return [{ message: isSignedOut ? SIGNED_OUT : DISCONNECTED }];
}

/** Shows a failure as the last result. A generator would not do: Stop could not end it while it waits. */
function withFailureAsResult(
  results: AsyncIterableIterator<FormattedExecutionResult>,
): AsyncIterableIterator<FormattedExecutionResult> {
  return {
    next: () => results.next().catch((failure: unknown) => ({ value: { errors: errorsOf(failure) } })),
    return: results.return?.bind(results),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

export function subscriptionsAt(apiUrl: string): SubscriptionClient {
  // Unlike the dashboard's socket it never reconnects, since GraphiQL would say "Connected" while it misses events.
  const socket = createClient({ url: `${apiUrl.replace(/^http/, 'ws')}/graphql`, retryAttempts: 0 });
  return {
    iterate(request) {
      // The WebSocket accepts the cookie only from the public URL.
      if (apiUrl !== location.origin)
        throw new Error(`Subscriptions work only at Postern’s public URL. Open ${apiUrl}/graphiql.`);
      return withFailureAsResult(socket.iterate(request));
    },
  };
}
