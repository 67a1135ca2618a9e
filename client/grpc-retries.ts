import { defaultGrpcRetryOptions, makeGrpcRetryInterceptor } from '@temporalio/client';

type Interceptor = ReturnType<typeof makeGrpcRetryInterceptor>;
type Call = ReturnType<Parameters<Interceptor>[1]>;

const ignore = (): void => {};
const NEVER_SENT: Call = {
  cancelWithStatus: ignore,
  getAuthContext: () => null,
  getPeer: () => '',
  halfClose: ignore,
  sendMessage: ignore,
  sendMessageWithContext: ignore,
  start: ignore,
  startRead: ignore,
};

/**
 * The SDK's retries, dropped once the connection is closed. The SDK itself would retry from a timer, on the closed
 * channel, where the error cannot be caught and ends the process.
 */
export function retriesUntil(closed: AbortSignal): Interceptor {
  const retrying = makeGrpcRetryInterceptor(defaultGrpcRetryOptions());
  const once = makeGrpcRetryInterceptor(defaultGrpcRetryOptions({ maxAttempts: 1 }));
  return (options, nextCall) =>
    // A progress query is soon asked again anyway, and its timer would delay the command's end.
    closed.aborted || options.method_definition.path.endsWith('/QueryWorkflow')
      ? once(options, nextCall)
      : retrying(options, (again) => (closed.aborted ? NEVER_SENT : nextCall(again)));
}
