import * as z from 'zod/mini';
import { t } from '../messages/translate.ts';
import { id, instant, textLimits } from './fields.ts';

export const pushLimits = { mutations: 500, bytes: 5 * 1024 * 1024, depth: 16 } as const;

function isShallow(value: unknown, depthLeft: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return depthLeft > 0 && Object.values(value).every((inner) => isShallow(inner, depthLeft - 1));
}

const args = z.unknown().check(
  z.refine((value) => isShallow(value, pushLimits.depth), {
    error: () => t('invalid.tooDeep', { max: pushLimits.depth }),
  }),
);

/** Any text, so that a name that cannot be stored is one rejection and not the whole request's. */
const name = z.string().check(z.maxLength(textLimits.line));

/** The id is answered as it was spelled, so that the caller can match the result. */
const envelope = z.object({ id: z.guid(), name, args: z.optional(args), madeAt: instant });
export type Envelope = z.output<typeof envelope>;

export const pushRequest = z.object({
  userId: id,
  // Counted first, so that an oversized batch is refused without being read.
  mutations: z.pipe(z.array(z.unknown()).check(z.maxLength(pushLimits.mutations)), z.array(envelope)),
});

/** After a restore: another device, or a new invitation, may yet bring what the entry needs. */
const awaitingCodes = ['awaitingRecord', 'awaitingSeat'] as const;
export type RetryCode =
  'unknownMutation' | 'waitingForEarlier' | 'serverFault' | (typeof awaitingCodes)[number];

export const isAwaiting = (code: string | undefined): boolean => awaitingCodes.some((one) => one === code);

/** How long devices keep what they have sent, and so how long after a restore it can still arrive. */
export const resendingDays = 30;

export type Outcome =
  | { outcome: 'applied' }
  | { outcome: 'rejected'; code: string; message: string }
  /** Never final, and never stored. */
  | { outcome: 'retry'; code: RetryCode; message: string };

export type PushResult = Outcome & { id: string };
