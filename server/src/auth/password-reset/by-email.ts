import { randomUUID } from 'node:crypto';
import { resetEmailsPerHour, resetLink, resetMinutes } from '@kith/shared/devices/password-reset';
import { t } from '@kith/shared/messages/translate';
import { Refusal } from '@kith/shared/model/refusal';
import { hourMs } from '@kith/shared/model/zoned-time';
import { sendMail } from '../../delivery/email/send-mail.ts';
import { paragraphs } from '../../delivery/plain-text.ts';
import { mayTry } from '../../delivery/throttle.ts';
import { readVoice, speaking } from '../../languages/readers.ts';
import { log, logFault } from '../../log.ts';
import type { Services } from '../../services.ts';
import type { SmtpSettings } from '../../settings.ts';
import { digest } from '../tokens.ts';
import { issueToken } from './links.ts';

const allowance = { tries: resetEmailsPerHour, withinMs: hourMs };

/** It passes the delivery queue by, which would have to hold the token. */
async function emailLink(
  { store, settings, stopping }: Services,
  smtp: SmtpSettings,
  to: string,
): Promise<void> {
  const now = store.clock().toISOString();
  await store.pool.query(`delete from throttle where key like 'reset %' and ends_at <= $1`, [now]);
  const owners = 'select id from account where email = $1 and disabled_at is null';
  const [owner] = (await store.pool.query<{ id: string }>(owners, [to])).rows;
  if (!owner) return;
  const token = await issueToken(store.pool, owner.id, { madeBy: null, emailed: true, now });
  const words = speaking(await readVoice(store.pool, owner.id), () => ({
    subject: t('reset.emailSubject'),
    text: paragraphs(
      t('reset.emailText', { minutes: resetMinutes }),
      resetLink(settings.url, token),
      t('reset.emailIgnore'),
    ),
  }));
  const result = await sendMail(smtp, { id: randomUUID(), to, ...words }, stopping);
  if (result.outcome === 'failed') log.error({ problem: result.problem }, 'A reset link was not emailed');
}

/** It answers before the address is looked up, so neither the answer nor its time says who has an account. */
export async function askByEmail(services: Services, email: string): Promise<void> {
  const { store, settings } = services;
  if (!settings.smtp) throw new Refusal('noResetEmail');
  if (!(await mayTry(store.pool, `reset ${digest(email)}`, allowance, store.clock())))
    throw new Refusal('tooManyResets', t('refusal.tooManyResets', { count: resetEmailsPerHour }));
  emailLink(services, settings.smtp, email).catch((error: unknown) =>
    logFault('A reset link was not made', error),
  );
}
