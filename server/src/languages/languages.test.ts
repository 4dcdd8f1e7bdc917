import { randomUUID } from 'node:crypto';
import { asRead } from '@kith/shared/check-ins/as-read';
import { builtIn } from '@kith/shared/check-ins/entities';
import { readNotification } from '@kith/shared/notifications/words';
import { afterAll, expect, test } from 'vitest';
import {
  glucose,
  household,
  member,
  minutesAgo,
  mutation,
  reading,
  seat,
} from '../../../testing/accounts.ts';
import { serverWithPush } from '../../../testing/deliveries.ts';
import { saidIn } from '../../../testing/languages.ts';
import { startSmtp } from '../../../testing/smtp.ts';
import { startTelegram } from '../../../testing/telegram.ts';
import { eraseAccount } from '../erasure/account.ts';
import { changeSettings } from '../manage/settings.ts';
import { speaking, voiceFor } from './readers.ts';

const [smtp, telegram] = await Promise.all([startSmtp(), startTelegram()]);
afterAll(() => Promise.all([smtp.stop(), telegram.stop()]));
const { server, subscribed, delivered } = await serverWithPush({ ...smtp.env, ...telegram.env });

const inLanguage = (language, word) => speaking(voiceFor(language, []), word);

async function pushIn(who, acceptLanguage, ...mutations) {
  const response = await who.post(
    'trpc/sync.push',
    { userId: who.id, mutations },
    { 'accept-language': acceptLanguage },
  );
  return (await response.json()).result.data.results;
}

test('an alert that is recorded in Spanish reaches each reader in their own language, on every channel', async () => {
  const { personId, carer, worker } = await household(server);
  const [mexican, english] = [await member(server, 'Mia'), await member(server, 'Ed')];
  for (const one of [mexican, english]) await seat(server, personId, carer, one, 'carer');
  const chat = await telegram.linkedChat(carer);
  await carer.apply('preferences.set', { email: true });
  await carer.apply('account.setLanguage', { language: 'pt' });
  await carer.apply('account.reportLocale', { locale: 'es-MX' });
  await mexican.apply('account.reportLocale', { locale: 'es-MX' });
  const box = smtp.mailbox(carer.account.email);
  const devices = await Promise.all([carer, mexican, english].map((one) => subscribed(one)));

  await pushIn(worker, 'es-ES', glucose(personId, 2.4));
  await delivered();
  const [{ headline, detail }] = await carer.records('alert');
  expect(detail.params.glucose).toBe('2.4 mmol/L (43 mg/dL)');
  const words = (language, value) => ({
    title: `Rosa Lind: ${saidIn(language, headline.key)}`,
    body: saidIn(language, 'alert.body', { detail: `${value} mmol/L (43 mg/dL)`, name: 'Will Moss' }),
  });
  const portuguese = words('pt', '2,4');
  expect(devices.map(({ messages }) => messages)).toMatchObject([
    [portuguese],
    [words('es', '2.4')],
    [{ body: '2.4 mmol/L (43 mg/dL). Recorded by Will Moss.' }],
  ]);
  expect(box.messages).toMatchObject([
    { subject: portuguese.title, text: expect.stringContaining(portuguese.body) },
  ]);
  expect(box.messages[0].text).toContain(
    saidIn('pt', 'email.footer', { link: `${server.url}/notifications` }),
  );
  await chat.sees(portuguese.body);
  await chat.tap(saidIn('pt', 'alert.acknowledge'));
  await chat.sees(saidIn('pt', 'alert.seenBy', { name: 'Cara Lind' }));

  const [stored] = await carer.records('notification');
  expect(stored.body).toBe('2.4 mmol/L (43 mg/dL). Recorded by Will Moss.');
  expect(inLanguage('es', () => readNotification(stored))).toEqual(words('es', '2,4'));
});

test('a refusal and a field’s error are worded for whoever sent them, while others are being answered', async () => {
  const { personId, carer } = await household(server);
  const answers = await Promise.all(
    ['pt-BR,en;q=0.8', 'de, es;q=0.5', '*', ';;,\u00ff'].map((header) =>
      pushIn(carer, header, reading(randomUUID(), 120, 80), glucose(personId, 50)),
    ),
  );
  const [pt, es, en, nonsense] = answers.map((results) => results.map(({ message }) => message));
  for (const [language, messages] of Object.entries({ pt, es }))
    expect(messages).toEqual([
      saidIn(language, 'refusal.notInTeam'),
      `value: ${saidIn(language, 'glucose.outOfRange', { min: '0,6', max: '33,3', unit: 'mmol/L' })}`,
    ]);
  expect(en[1]).toMatch(/0\.6.*33\.3/);
  expect(nonsense).toEqual(en);
});

test('the API for programs answers in English, whatever is asked for', async () => {
  const ask = async (language) => {
    const headers = { 'accept-language': language };
    return (await fetch(`${server.url}/api/v1/people?name=%00`, { headers })).json();
  };
  expect((await ask('es')).error.message).toBe((await ask('en')).error.message);
});

test('a built-in check-in is announced and asked in the reader’s language, and is in English as it is stored', async () => {
  const { personId, carer, worker } = await household(server);
  const versions = await carer.records('questionnaireVersion');
  expect(versions).toHaveLength(3);
  expect(versions.map(asRead)).toEqual(versions);
  const texts = (version) => JSON.stringify(version).match(/"(title|notice|text|\w*[lL]abel)":"[^"]+"/g);
  for (const version of versions) {
    const translated = texts(inLanguage('es', () => asRead(version)));
    expect(texts(version).filter((text) => translated.includes(text))).toEqual([]);
    const edited = { ...version, version: 2 };
    expect(inLanguage('es', () => asRead(edited))).toEqual(edited);
  }

  const chat = await telegram.linkedChat(carer);
  await carer.apply('account.setLanguage', { language: 'es' });
  await worker.apply('checkIn.open', {
    id: randomUUID(),
    personId,
    questionnaireId: builtIn.morning,
    version: 1,
  });
  await chat.sees(saidIn('es', 'builtIn.notice.morning'));
  await chat.tap(saidIn('es', 'bot.start'));
  await chat.sees(saidIn('es', 'builtIn.question.sleep'));
});

test('notifications that were stored in English alone are reworded once their reader changes language', async () => {
  const { personId, carer, worker } = await household(server);
  const text = 'Recorded by Will. Meet at 5';
  await worker.push(
    glucose(personId, 2.4, minutesAgo(0), { ketones: 1.5 }),
    mutation('message.send', { id: randomUUID(), personId, text }),
    mutation('task.create', { id: randomUUID(), personId, title: text, assigneeId: carer.id }),
  );
  const read = async () =>
    (await carer.records('notification'))
      .sort((a, b) => a.type.localeCompare(b.type))
      .map((row) => inLanguage('pt', () => readNotification(row)));
  const asWrittenToday = await read();
  expect(asWrittenToday.map(({ body }) => body)).toEqual([expect.stringMatching(/2,4.*1,5/), text, text]);

  await server.sql('update notification set words = null where user_id = $1', [carer.id]);
  await server.sql(`delete from feed where user_id = $1 and entity = 'notification'`, [carer.id]);
  await carer.apply('account.setLanguage', { language: 'pt' });
  expect(await read()).toEqual(asWrittenToday);
});

test('an erased account’s name is in no language’s notification', async () => {
  const { personId, carer } = await household(server);
  const leaver = await member(server, 'Zebedee Quill');
  await seat(server, personId, carer, leaver, 'supportWorker');
  await leaver.push(reading(personId, 191, 96));
  expect(JSON.stringify((await carer.records('notification'))[0].words)).toContain('Zebedee');
  await inLanguage('es', () => eraseAccount(server.store, null, leaver.id));
  const [{ body, words }] = await carer.records('notification');
  expect(JSON.stringify(words)).not.toContain('Zebedee');
  expect(readNotification({ words }).body).toBe(body);
});

test('the audit log stores a change of settings in English, whatever its admin reads', async () => {
  const { carer } = await household(server);
  for (const language of ['es', 'en']) {
    await server.sql('update sync_settings set hide_after_days = 400');
    await inLanguage(language, () => changeSettings(server.store, carer, { hideAfterDays: 500 }));
  }
  const [first, second] = await server.sql(`select detail from audit_event where action = 'settingsSet'`);
  expect(first.detail.names).toContain('500');
  expect(first).toEqual(second);
});
