import { randomUUID } from 'node:crypto';
import { runMutation } from '@kith/shared/model/mutation';
import type { Role } from '@kith/shared/model/roles';
import { Transaction } from '@kith/shared/model/transaction';
import { takeSeat } from '@kith/shared/people/mutations';
import { createAccount, prepareAccount } from '../../auth/accounts.ts';
import { needsSetup } from '../../auth/setup.ts';
import { storeRule } from '../../manage/rules.ts';
import type { Store } from '../../sync/store.ts';
import { write } from '../../sync/write.ts';
import { seedLetter } from '../attachments/demo.ts';
import { seedFacilities } from '../facilities/demo.ts';
import { seedFeedback } from '../feedback/demo.ts';
import { seedPeriods } from '../periods/demo.ts';
import { demoAccounts, demoPassword, type Part } from './accounts.ts';
import { demoAppointments } from './appointments.ts';
import { seedCheckIns } from './check-ins.ts';
import { demoRemovalRequest } from './removals.ts';
import { daysAgo, type Step, storyDays } from './step.ts';
import { story } from './story.ts';
import { demoRules } from './wearables.ts';

const profiles = {
  margaret: {
    name: 'Margaret Hale',
    nickname: 'Margaret',
    birthDate: '1946-04-12',
    phone: '07700 900104',
    conditions: ['hypertension', 'type2'],
    emergencyContacts: [{ name: 'Mill Lane Surgery', phone: '020 7946 0018' }],
    careNotes: [
      'For a low: a small glass of orange juice (fridge door), then a biscuit once she is back in range.',
      'Blood pressure on the left arm, after five minutes sitting down.',
      'She hears best on her right side.',
    ].join('\n'),
  },
  elena: {
    name: 'Elena Vidal',
    nickname: 'Elena',
    birthDate: '1951-09-30',
    colour: 'violet',
    conditions: ['other'],
  },
};

const seats: [Part, Role][] = [
  ['worker', 'supportWorker'],
  ['clinician', 'clinician'],
  ['recipient', 'recipient'],
];

/** Runs the real mutations, each at its own moment in the past. It is one write, so a cut first start leaves nothing. */
export async function seedDemo(store: Store): Promise<void> {
  if (!(await needsSetup(store.pool))) return;
  const made = await Promise.all(
    demoAccounts.map(async ({ part, ...details }) => ({
      part,
      ...(await prepareAccount(
        { ...details, password: demoPassword },
        part === 'admin' ? 'superAdmin' : 'member',
      )),
    })),
  );
  const occasionOf = (by: Part, at: Date): Transaction['occasion'] => {
    const actor = made.find(({ part }) => part === by)?.account;
    if (!actor) throw new Error(`The demo has no ${by}`);
    return { actor, mutationId: randomUUID(), madeAt: at.toISOString(), receivedAt: at.toISOString() };
  };
  const start = daysAgo(store.clock(), storyDays, 10);
  const ids = { margaret: randomUUID(), elena: randomUUID(), worker: occasionOf('worker', start).actor.id };
  const household = {
    timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC',
    myRole: 'carer',
  };

  await write(store, ['setup', ids.margaret, ids.elena], async (batch) => {
    async function play({ at, by, name, args }: Step): Promise<void> {
      const mutation = store.registry.mutations.get(name);
      if (!mutation) throw new Error(`The demo uses ${name}, which does not exist`);
      await batch.accept(await runMutation(mutation, args, occasionOf(by, at), batch.source));
    }

    for (const account of made) await createAccount(store, batch, account);
    await seedFacilities(batch, household.timeZone);
    await play({
      at: start,
      by: 'carer',
      name: 'person.register',
      args: { id: ids.margaret, ...household, ...profiles.margaret },
    });
    await play({
      at: start,
      by: 'other',
      name: 'person.register',
      args: { id: ids.elena, ...household, ...profiles.elena },
    });
    for (const [part, role] of seats) {
      const tx = new Transaction(batch.source, occasionOf(part, start), ids.margaret);
      await takeSeat(tx, { personId: ids.margaret, role, registeredPerson: false });
      await batch.accept(tx);
    }
    for (const step of story(ids, store.clock())) await play(step);
    const nurseId = occasionOf('clinician', start).actor.id;
    for (const step of demoAppointments(ids, nurseId, household.timeZone, store.clock())) await play(step);
    await seedLetter(batch, ids.margaret, play);
    await seedCheckIns(batch, ids.margaret, occasionOf);
    await seedPeriods(batch, start);
    for (const rule of demoRules(ids.margaret)) await storeRule(batch.sql, rule);
    await seedFeedback(batch, occasionOf('carer', start).actor, occasionOf('worker', start).actor);
    const upTo = daysAgo(store.clock(), 1, 15).toISOString();
    for (const by of ['carer', 'worker'] as const) {
      for (const place of ['thread', 'record']) {
        await play({
          at: new Date(upTo),
          by,
          name: 'readMark.set',
          args: { personId: ids.margaret, place, upTo },
        });
      }
    }
    // The admins who are told of a request are looked up in the table.
    await batch.save();
    await play(demoRemovalRequest(ids, store.clock()));
  });
}
