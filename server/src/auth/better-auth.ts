import { createHash } from 'node:crypto';
import { passkey } from '@better-auth/passkey';
import { type Auth as BetterAuth, betterAuth } from 'better-auth';
import { together } from '../db/together.ts';
import type { Store } from '../sync/store.ts';
import { anyOfFew, prepared, snakeCase } from '../sync/tables.ts';
import { admit } from './security/admit.ts';

export interface SignIn {
  id: string;
  userId: string;
}

type Ceremony =
  | `generatePasskey${'Registration' | 'Authentication'}Options`
  | `verifyPasskey${'Registration' | 'Authentication'}`;

export interface Auth {
  handle(request: Request): Promise<Response>;
  signInOf(request: Request): Promise<SignIn | undefined>;
  passkeys: Pick<BetterAuth<{ plugins: [ReturnType<typeof passkey>] }>['api'], Ceremony>;
}

const day = 86_400;
const cookiesRemembered = 5_000;
const stillStanding = `select sign_in.id from sign_in join account on account.id = sign_in.user_id
  where sign_in.id = ${anyOfFew('$1')} and expires_at > now() and disabled_at is null`;

function columns(...fields: string[]): Record<string, string> {
  return Object.fromEntries([...fields, 'createdAt', 'updatedAt'].map((field) => [field, snakeCase(field)]));
}

function passkeysAt(url: string): ReturnType<typeof passkey> {
  const fields = ['userId', 'publicKey', 'deviceType', 'backedUp', 'createdAt'].map((field) => [
    field,
    snakeCase(field),
  ]);
  return passkey({
    rpName: 'Kith',
    origin: url,
    // A fingerprint or PIN makes a passkey two factors, and a resident key lets it sign in without an email.
    authenticatorSelection: { residentKey: 'required', userVerification: 'required' },
    schema: { passkey: { fields: { ...Object.fromEntries(fields), credentialID: 'credential_id' } } },
  });
}

export function createAuth(store: Store, url: string, secret: string): Auth {
  const { pool } = store;
  const tokens = ['accessToken', 'refreshToken', 'idToken', 'accessTokenExpiresAt', 'refreshTokenExpiresAt'];
  const auth = betterAuth({
    database: pool,
    baseURL: url,
    secret,
    emailAndPassword: { enabled: true, disableSignUp: true },
    user: { modelName: 'user_account', fields: columns('emailVerified') },
    account: { modelName: 'credential', fields: columns('userId', 'providerId', 'accountId', ...tokens) },
    session: {
      modelName: 'sign_in',
      fields: columns('userId', 'expiresAt', 'ipAddress', 'userAgent'),
      expiresIn: 30 * day,
      updateAge: day,
      // Kith keeps its own measure of freshness, which confirming renews.
      freshAge: 0,
    },
    verification: { fields: columns('expiresAt') },
    plugins: [passkeysAt(url)],
    databaseHooks: {
      session: { create: { before: ({ userId }, route) => admit(store, secret, userId, route) } },
    },
    advanced: {
      database: { generateId: 'uuid' },
      // Browsers share cookies between ports, so each installation names its own.
      cookiePrefix: `kith-${createHash('sha256').update(secret).digest('hex').slice(0, 8)}`,
      // The app's own origin check covers every write, and lets in programs, which send no origin.
      disableCSRFCheck: true,
    },
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    // Its own messages can quote an email, so its faults are thrown on to be logged as ours are.
    logger: { disabled: true },
    onAPIError: { throw: true },
  });

  // Checking a cookie is most of a small request's cost, and a cookie names the same sign-in for good.
  // So that part is remembered, and only whether the sign-in still stands is asked each time.
  const checked = new Map<string, SignIn>();
  const standing = together(async (ids: string[]) => {
    const { rows } = await pool.query<{ id: string }>(prepared(stillStanding, [ids]));
    return new Set(rows.map(({ id }) => id));
  });
  const stands = async ({ id }: SignIn): Promise<boolean> => (await standing(id)).has(id);

  return {
    handle: auth.handler,
    passkeys: auth.api,
    async signInOf({ headers }) {
      const cookie = headers.get('cookie') ?? '';
      const known = checked.get(cookie);
      if (known && (await stands(known))) return known;
      // Only the app's own call to get-session renews a sign-in, since only that reply can renew the cookie.
      const found = await auth.api.getSession({ headers, query: { disableRefresh: true } });
      if (!found) return undefined;
      const signIn = { id: found.session.id, userId: found.user.id };
      if (!(await stands(signIn))) return undefined;
      const [oldest = ''] = checked.keys();
      if (checked.size >= cookiesRemembered) checked.delete(oldest);
      checked.set(cookie, signIn);
      return signIn;
    },
  };
}
