import { type Account, account } from '@kith/shared/accounts/entities';
import { inEnglish, t } from '@kith/shared/messages/translate';
import { joined, phrase, type Wording } from '@kith/shared/messages/wording';
import { Refusal } from '@kith/shared/model/refusal';
import { switchTypes } from '@kith/shared/notifications/mutations';
import { type NotificationType, typesFor } from '@kith/shared/notifications/types';
import { audit } from '../../audit/audit.ts';
import { endSignIns } from '../../auth/end-sign-ins.ts';
import { endResetLinks } from '../../auth/password-reset/end-links.ts';
import { handOverToken } from '../../auth/password-reset/links.ts';
import { tellAccount } from '../../features/notices/accounts.ts';
import type { Batch } from '../../sync/write.ts';
import { endAdminSeats, openedBy } from '../teams/admin-seat.ts';
import { type Acting, actOn, type Managed } from './act-on.ts';
import { typesOn } from './list.ts';

export async function setRole(acting: Acting, role: Account['role']): Promise<void> {
  const { store, by, accountId } = acting;
  async function change(batch: Batch, target: Managed): Promise<void> {
    if (target.role === role) return;
    const others = `select from account where role = 'superAdmin' and disabled_at is null and id <> $1 for share`;
    if (target.role === 'superAdmin' && !(await batch.sql.query(others, [accountId])).rowCount)
      throw new Refusal('lastSuperAdmin');
    await batch.run(target, undefined, (tx) => tx.update(account, accountId, { role }));
    if (role === 'member') await endAdminSeats(batch, by, accountId);
    await endResetLinks(batch.sql, accountId);
    await audit(batch.sql, { by: by.id, action: `roleSet.${role}`, accountId });
    await tellAccount(batch, accountId, {
      type: 'accountSecurity',
      title: phrase('accountAdmin.told.role'),
      body: phrase('accountAdmin.told.roleText', {
        name: by.name,
        role: phrase(`accountAdmin.role.${role}`),
      }),
    });
  }
  await actOn(acting, 'changeRole', change, await openedBy(store.pool, accountId));
}

export function signOutEverywhere(acting: Acting): Promise<void> {
  const { by, accountId } = acting;
  return actOn(acting, 'other', async (batch) => {
    await endSignIns(batch.sql, accountId, 'wipe');
    await audit(batch.sql, { by: by.id, action: 'signedOutEverywhere', accountId });
    await tellAccount(batch, accountId, {
      type: 'accountSecurity',
      title: phrase('accountAdmin.told.signedOut'),
      body: phrase('accountAdmin.told.signedOutText', { name: by.name }),
    });
  });
}

export function makeResetToken(acting: Acting): Promise<string> {
  return actOn(acting, 'resetLink', (batch) => handOverToken(batch, acting.accountId, acting.by));
}

/** `wanted` names only what changes, so that it undoes nothing that the owner has switched meanwhile. */
export function switchNotifications(
  acting: Acting,
  wanted: Partial<Record<NotificationType, boolean>>,
): Promise<void> {
  const { by, accountId } = acting;
  return actOn(acting, 'other', async (batch, target) => {
    const before = await typesOn(batch.sql, target);
    const changed = typesFor(target.role).filter((type) => wanted[type] === !before.includes(type));
    if (changed.length === 0) return;
    await batch.run(target, undefined, (tx) =>
      switchTypes(tx, Object.fromEntries(changed.map((type) => [type, !before.includes(type)]))),
    );
    const sentences: Wording[] = [];
    for (const [on, types] of Map.groupBy(changed, (type) => wanted[type])) {
      const kinds = types.map((type) => phrase(`notificationType.${type}`));
      const action = on ? 'notificationOn' : 'notificationOff';
      for (const type of types) {
        const kind = inEnglish(() => t(`notificationType.${type}`));
        await audit(batch.sql, { by: by.id, action, accountId, detail: { kind } });
      }
      sentences.push(
        phrase(`accountAdmin.told.${on ? 'on' : 'off'}`, { name: by.name, kinds: joined(kinds, '; ') }),
      );
    }
    await tellAccount(batch, accountId, {
      type: 'accountSecurity',
      title: phrase('accountAdmin.told.notifications'),
      body: joined(sentences, ' '),
    });
  });
}
