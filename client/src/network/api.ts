import type { AppRouter } from '@kith/server/http/router';
import { tryAgainIn } from '@kith/shared/gateway/wait';
import { t, voice } from '@kith/shared/messages/translate';
import { createTRPCClient, httpLink, type TRPCClient, TRPCClientError } from '@trpc/client';
import { retryAfterMs } from './retry-after.ts';
import { type Fetch, timedFetch } from './timed-fetch.ts';

export type Api = TRPCClient<AppRouter>;

/** An upload gets longer by its size, at the pace of a 30 kbit/s link. */
export function patientFetch(
  input: RequestInfo | URL,
  init: RequestInit = {},
  send: Fetch = fetch,
): Promise<Response> {
  const bytes = typeof init.body === 'string' ? init.body.length : 0;
  const headers = new Headers(init.headers);
  headers.set('accept-language', voice().locale);
  return timedFetch(send, input, { ...init, headers }, { answerMs: 10_000 + bytes / 4, idleMs: 10_000 });
}

/** Something other than Kith answered, such as a proxy or a captive portal. */
class ForeignAnswer extends Error {
  readonly status: number;

  constructor(status: number) {
    super(`The answer (${status}) was not the server's`);
    this.status = status;
  }
}

class Throttled extends Error {
  readonly waitMs: number;

  constructor(message: string, waitMs: number) {
    super(message);
    this.waitMs = waitMs;
  }
}

/** What a 429 says: Kith's names the limit, and a proxy's may say nothing that can be shown. */
async function explainThrottling(response: Response): Promise<string> {
  const message = (await response.json().catch(() => undefined))?.error?.message;
  if (typeof message === 'string') return message;
  return `${t('failure.tryLater')} ${tryAgainIn(retryAfterMs(response) / 1_000)}`;
}

export function createApi(origin: string, send?: Fetch): Api {
  async function fetchJson(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    const response = await patientFetch(input, init, send);
    if (response.status === 429)
      throw new Throttled(await explainThrottling(response), retryAfterMs(response));
    if (!response.headers.get('content-type')?.includes('json')) throw new ForeignAnswer(response.status);
    return response;
  }
  return createTRPCClient<AppRouter>({ links: [httpLink({ url: `${origin}/api/trpc`, fetch: fetchJson })] });
}

export type Failure =
  | { kind: 'unreachable' | 'signInAgain' | 'tooLarge' | 'serverFault' }
  | { kind: 'malformed'; message: string }
  | { kind: 'tryLater'; message: string; waitMs: number }
  | { kind: 'refused'; code: string; message: string };

/** By status and code, never by the text of a message. */
export function failureOf(error: unknown): Failure {
  if (!(error instanceof TRPCClientError)) return { kind: 'unreachable' };
  if (error.cause instanceof Throttled)
    return { kind: 'tryLater', message: error.cause.message, waitMs: error.cause.waitMs };
  if (error.cause instanceof ForeignAnswer)
    return { kind: error.cause.status === 413 ? 'tooLarge' : 'unreachable' };
  const { httpStatus, refusal } = error.data ?? {};
  if (typeof refusal === 'string') return { kind: 'refused', code: refusal, message: error.message };
  if (httpStatus === undefined) return { kind: 'unreachable' };
  if (httpStatus === 401 || httpStatus === 403) return { kind: 'signInAgain' };
  if (httpStatus === 400) return { kind: 'malformed', message: error.message };
  return { kind: httpStatus === 413 ? 'tooLarge' : 'serverFault' };
}

/** For the few screens that call the server directly. */
export function explainFailure(error: unknown): string {
  // Signing in again does not help someone whose role does not allow it.
  if (error instanceof TRPCClientError && error.data?.httpStatus === 403) return error.message;
  const failure = failureOf(error);
  return 'message' in failure ? failure.message : t(`failure.${failure.kind}`);
}
