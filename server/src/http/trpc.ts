import { t } from '@kith/shared/messages/translate';
import { Refusal } from '@kith/shared/model/refusal';
import { summarise, validate } from '@kith/shared/model/validate';
import { initTRPC, TRPCError } from '@trpc/server';
import type * as z from 'zod/mini';
import { findAccounts } from '../auth/accounts.ts';
import { requireFresh } from '../auth/fresh.ts';
import { Throttled } from '../gateway/turned-away.ts';
import type { Visitor } from '../gateway/visitor.ts';
import type { Services } from '../services.ts';

export type Context = { services: Services; request: Request; visitor: Visitor; resHeaders: Headers };

/** Each builder states the rule that it enforces, and a test holds every procedure to the one that it states. */
export interface Rule {
  access?: 'anyone' | 'signedIn' | 'clinicians' | 'admin';
  fresh?: true;
  /** Its refusals count as wrong guesses, as do those of any open procedure whose input has a `token`. */
  takesToken?: true;
}

const trpc = initTRPC
  .context<Context>()
  .meta<Rule>()
  .create({
    isDev: false,
    errorFormatter: ({ shape, error }) => ({
      ...shape,
      message:
        error.code === 'INTERNAL_SERVER_ERROR' ? 'The server could not do this. Try again.' : shape.message,
      data: { ...shape.data, refusal: error.cause instanceof Refusal ? error.cause.code : undefined },
    }),
  });

export const router = trpc.router;

const answering = trpc.procedure.use(async ({ ctx, next }) => {
  const result = await next();
  const cause = result.ok ? undefined : result.error.cause;
  if (cause instanceof Throttled) {
    ctx.resHeaders.set('retry-after', String(cause.seconds));
    throw new TRPCError({ code: 'TOO_MANY_REQUESTS', message: cause.message });
  }
  if (cause instanceof Refusal)
    throw new TRPCError({ code: 'UNPROCESSABLE_CONTENT', message: cause.message, cause });
  return result;
});

export const anyone = answering.meta({ access: 'anyone' }).use(async ({ ctx, meta, getRawInput, next }) => {
  const guessable = meta?.takesToken || (meta?.access === 'anyone' && 'token' in Object(await getRawInput()));
  if (!guessable) return next();
  const { limiter, network } = ctx.visitor;
  return limiter.guess(network, {
    against: [['link', network]],
    attempt: () => next(),
    isWrong: (result) => !result.ok && result.error.cause instanceof Refusal,
  });
});

export const signedIn = anyone.meta({ access: 'signedIn' }).use(async ({ ctx, next }) => {
  const signIn = await ctx.services.auth.signInOf(ctx.request);
  if (signIn) ctx.visitor.limiter.count('calls', signIn.userId);
  const [account] = signIn ? await findAccounts(ctx.services.store.pool, { id: signIn.userId }) : [];
  if (!signIn || !account) throw new TRPCError({ code: 'UNAUTHORIZED', message: 'Sign in again.' });
  return next({ ctx: { signIn, account } });
});

export const admin = signedIn.meta({ access: 'admin' }).use(({ ctx, next }) => {
  if (ctx.account.role === 'member')
    throw new TRPCError({ code: 'FORBIDDEN', message: t('failure.forAdmins') });
  return next();
});

export const freshlySignedIn = signedIn.meta({ fresh: true }).use(async ({ ctx, next }) => {
  await requireFresh(ctx.services.store.pool, ctx.signIn.id);
  return next();
});

export const freshAdmin = admin.meta({ fresh: true }).use(async ({ ctx, next }) => {
  await requireFresh(ctx.services.store.pool, ctx.signIn.id);
  return next();
});

interface Parser<Output, Input> {
  _input: Input;
  _output: Output;
  /** For the tests that make inputs from it. */
  schema: z.ZodMiniType<Output, Input>;
  parse(value: unknown): Output;
}

/** Checks a procedure's input, and words what is wrong as the mutations do. */
export function input<Output, Input>(schema: z.ZodMiniType<Output, Input>): Parser<Output, Input> {
  const parse = (value: unknown): Output => {
    const result = validate(schema, value);
    if (!result.ok) throw new Error(summarise(result.problems));
    return result.value;
  };
  // tRPC reads the two types from these fields, which are never given a value.
  return { schema, parse } as Parser<Output, Input>;
}
