import * as z from 'zod/mini';
import { seatId, type TeamMember, teamMember } from '../model/core-entities.ts';
import { defineEditor, recordArgs } from '../model/edit-mutations.ts';
import { id, name, phone, timeZone } from '../model/fields.ts';
import { defineMutation } from '../model/mutation.ts';
import { requireSeat } from '../model/permission.ts';
import { Refusal } from '../model/refusal.ts';
import type { Feature } from '../model/registry.ts';
import { rights } from '../model/roles.ts';
import type { Transaction } from '../model/transaction.ts';
import { invitation, person, profileFields } from './entities.ts';
import { mustStay } from './team.ts';

export const registeringRoles = ['carer', 'clinician', 'recipient'] as const;

/** Seats the acting account in a person's team. */
export async function takeSeat(
  tx: Transaction,
  seat: Pick<TeamMember, 'personId' | 'role' | 'registeredPerson'> & { asAdmin?: true },
): Promise<void> {
  const { id: userId, name, phone } = tx.actor;
  const fresh = { alertsOptIn: false, asAdmin: false, disabled: false, joinedAt: tx.now };
  await tx.create(teamMember, { id: seatId(seat.personId, userId), userId, name, phone, ...fresh, ...seat });
}

export const registerPerson = defineMutation({
  name: 'person.register',
  args: z.extend(z.partial(z.object(profileFields)), {
    id,
    name,
    timeZone,
    myRole: z.enum(registeringRoles),
  }),
  permission: 'newPerson',
  creates: person,
  async effect(tx, { myRole, ...given }) {
    await tx.create(person, {
      id: given.id,
      personId: given.id,
      name: given.name,
      timeZone: given.timeZone,
      nickname: given.nickname ?? '',
      birthDate: given.birthDate ?? null,
      phone: given.phone ?? '',
      colour: given.colour ?? 'teal',
      glucoseUnit: given.glucoseUnit ?? 'mmol/L',
      conditions: given.conditions ?? [],
      emergencyContacts: given.emergencyContacts ?? [],
      careNotes: given.careNotes ?? '',
      ...tx.stamp,
    });
    await takeSeat(tx, { personId: given.id, role: myRole, registeredPerson: true });
  },
});

const profileEditor = defineEditor('person', {
  entity: person,
  right: 'editProfile',
  fields: profileFields,
});

/** An invitation does not outlast its sender's right to invite. */
export async function cancelInvitationsBy(tx: Transaction, { userId }: TeamMember): Promise<void> {
  for (const open of await tx.list(invitation, { invitedBy: userId })) await tx.erase(invitation, open.id);
}

export async function vacateSeat(tx: Transaction, member: TeamMember): Promise<void> {
  await cancelInvitationsBy(tx, member);
  await tx.erase(teamMember, member.id);
}

export const removeMember = defineMutation({
  name: 'teamMember.remove',
  args: z.object(recordArgs),
  permission: 'removeMember',
  target: teamMember,
  async effect(tx, args) {
    const member = await tx.get(teamMember, args.id);
    const reason = mustStay(member, await tx.list(teamMember));
    if (reason) throw new Refusal(reason);
    await vacateSeat(tx, member);
  },
});

export const setSeatDetails = defineMutation({
  name: 'teamMember.setDetails',
  args: z.object({ personId: id, name, phone }),
  permission: 'readRecord',
  async effect(tx, { name, phone }) {
    await tx.update(teamMember, (await requireSeat(tx)).id, { name, phone });
  },
});

export const setAlertsOptIn = defineMutation({
  name: 'teamMember.setAlertsOptIn',
  args: z.object({ personId: id, alertsOptIn: z.boolean() }),
  permission: 'readRecord',
  async effect(tx, { alertsOptIn }) {
    const seat = await requireSeat(tx);
    if (rights.alertedFirst[seat.role] !== 'optIn') throw new Refusal('notAllowed');
    await tx.update(teamMember, seat.id, { alertsOptIn });
  },
});

export const cancelInvitation = defineMutation({
  name: 'invitation.cancel',
  args: z.object(recordArgs),
  permission: 'invite',
  target: invitation,
  effect: (tx, args) => tx.erase(invitation, args.id),
});

export const people: Feature = {
  entities: [person, invitation],
  mutations: [registerPerson, removeMember, setSeatDetails, setAlertsOptIn, cancelInvitation],
  editors: [profileEditor],
};
