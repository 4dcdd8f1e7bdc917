import type { Dismissal } from '@kith/shared/devices/dismissal';
import type { Actor } from '@kith/shared/model/transaction';
import { createApi, patientFetch } from '../network/api.ts';
import { deleteReplicas } from '../replica/files.ts';
import { writeCurrentAccount } from './current-account.ts';
import { deviceKey, renewDeviceKey } from './device-key.ts';
import { writeDismissed } from './dismissed.ts';
import { showOnIcon } from './icon-count.ts';
import { countUnsentOf, tidyLeftOutboxes } from './left-outboxes.ts';
import { forgetLocal, readLocal, writeLocal } from './local.ts';
import { sessionAtLoad } from './reach-replica.ts';

export interface Session extends Actor {
  email: string;
}

export const api = createApi(location.origin);

/** Who this page is for. It outlasts the server's sign-in, and changing it reloads every tab. */
export const session = sessionAtLoad;

export function readSession(): Session | undefined {
  return readLocal<Session>('session');
}

export function postAuth(route: string, body: object): Promise<Response> {
  const init = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  return patientFetch(`/api/auth/${route}`, init);
}

export async function endPushSubscription(): Promise<void> {
  const registration = await navigator.serviceWorker?.getRegistration();
  for (const shown of (await registration?.getNotifications?.()) ?? []) shown.close();
  await (await registration?.pushManager?.getSubscription())?.unsubscribe();
}

/** A sign-out made offline reaches the server at the next chance. */
export async function finishSigningOut(): Promise<void> {
  const key = readLocal<string | true>('signingOut');
  if (!key) return;
  const [response] = await Promise.all([
    postAuth('sign-out', {}).catch(() => undefined),
    // At worst it stays in the account's list of devices, where it can be revoked.
    key !== true && api.devices.forget.mutate({ key }).catch(() => undefined),
  ]);
  if (response?.ok) writeLocal('signingOut', undefined);
}

/** A link's token is in the fragment, and whoever opened the link still needs it. */
function startAfresh(): void {
  if (location.hash) location.reload();
  else location.replace('/');
}

/** The next page load wipes the device, so that leaving is finished even if it is cut short. */
async function leave(...alongside: Promise<void>[]): Promise<void> {
  writeLocal('session', undefined);
  const brief = new Promise((resolve) => setTimeout(resolve, 2_000));
  await Promise.race([
    Promise.allSettled([writeCurrentAccount(undefined), endPushSubscription(), ...alongside]),
    brief,
  ]);
  startAfresh();
}

/** Works offline. With a new key, a sign-out that reaches the server late cannot end the next sign-in. */
export function signOut(): Promise<void> {
  writeLocal('signingOut', deviceKey());
  renewDeviceKey();
  return leave(finishSigningOut());
}

/** No answer is no reason to wipe. The device asks again the next time that it is turned away. */
const askDismissal = (userId: string): Promise<Dismissal | null> =>
  api.devices.dismissal.mutate({ userId, key: deviceKey() }).catch(() => null);

/** For when the server has turned this device away. If its sign-in has only lapsed, it stays and goes on recording. */
export async function leaveIfDismissed(): Promise<void> {
  const why = session && (await askDismissal(session.id));
  if (!session || !why || readSession()?.id !== session.id) return;
  writeDismissed({ userId: session.id, why });
  await leave();
}

/** How many of this page's account's entries the server does not have. */
export const countUnsent = async (): Promise<number> => (session ? countUnsentOf(session.id) : 0);

const isOther = (userId: string): boolean => userId !== session?.id;

/** Leaves nothing of any other account but its unsent entries. No step waits on another, since a full disk fails some. */
function wipeOtherAccounts(): Promise<unknown> {
  forgetLocal(isOther);
  return Promise.allSettled([
    deleteReplicas(isOther),
    writeCurrentAccount(session?.id),
    tidyLeftOutboxes(isOther, askDismissal),
  ]);
}

/** Asking for the session renews it, so that a phone in use stays signed in. */
async function renewSignIn(): Promise<void> {
  const response = await patientFetch('/api/auth/get-session');
  if ((await response.json()) === null) await leaveIfDismissed();
}

export function startSession(): void {
  // It is made before any sign-in, which starts every tab at once.
  deviceKey();
  if (session) writeDismissed(undefined);
  else void showOnIcon(0);
  // A page that was frozen or kept for Back has missed the storage event.
  for (const event of ['storage', 'pageshow', 'focus']) {
    addEventListener(event, () => readSession()?.id !== session?.id && startAfresh());
  }
  addEventListener('online', finishSigningOut);
  void Promise.allSettled([session ? renewSignIn() : finishSigningOut(), wipeOtherAccounts()]);
}
