import { randomUUID } from 'node:crypto';
import AxeBuilder from '@axe-core/playwright';
import { cardCode, cardPath } from '@kith/shared/cards/code';
import { builtIn } from '@kith/shared/check-ins/entities';
import { planImport } from '@kith/shared/import/plan';
import { expect, test } from 'vitest';
import { glucose, household, minutesAgo, mutation, reading } from '../testing/accounts.ts';
import { phoneBehindProxy, serverForFile } from '../testing/fixtures.ts';
import { at, newMedicine } from '../testing/medicines.ts';

const server = await serverForFile();
const { personId, carer, worker } = await household(server);
const [danger, task] = [reading(personId, 191, 96), { id: randomUUID(), personId }];
const [low, medicine] = [glucose(personId, 3.4), newMedicine(personId, at('08:00'))];
const made = (name, args) => mutation(name, { id: randomUUID(), personId, ...args });
const dose = made('dose.log', { medicineId: medicine.args.id, status: 'given', takenAt: minutesAgo(0) });
const supply = made('supply.create', {
  name: 'Strips',
  unit: 'strips',
  stock: { quantity: 9, at: minutesAgo(0) },
  usage: { kind: 'rate', amount: 1, per: 'day' },
});
const imported = planImport({
  id: randomUUID(),
  personId,
  fileName: 'meter.csv',
  read: {
    readings: [
      { kind: 'ketone', value: 0.4, unit: 'mmol/L', localTime: '2025-03-09T12:00', timeUnknown: true },
    ],
  },
  timeZone: 'Europe/London',
  now: minutesAgo(0),
  existing: {},
});
await carer.push(
  medicine,
  dose,
  supply,
  low,
  ...imported.mutations.map(({ name, args }) => mutation(name, args)),
);
const [ketones] = await carer.records('ketoneReading');
await worker.push(
  danger,
  ...[118, 125, 135, 150].map((systolic) => reading(personId, systolic, 70)),
  mutation('task.create', { ...task, title: 'Shop', dueAt: '2026-01-01T00:00:00Z' }),
  mutation('message.send', { id: randomUUID(), personId, text: 'Hello' }),
);

/** Each address, and something on it that comes from the replica or a script loaded on use. */
const screens = {
  '/': '191/96',
  '/timeline': '135/70',
  '/team': 'Will Moss',
  '/more': 'Appearance',
  '/inbox': 'Recorded by Will Moss',
  '/notifications': 'Tell me about',
  '/security': 'This page needs a connection',
  '/devices': 'This page needs a connection',
  '/sync': 'Stored for offline use.',
  '/feedback': 'Nothing yet. What you send',
  '/drive': 'Go to reports',
  '/people': 'Your role: Carer',
  '/people/new': 'Full name',
  '/blood-pressure': 'Diastolic',
  '/blood-pressure/new': 'Reading 1 of 2',
  '/blood-pressure/settings': 'Save limits',
  '/blood-pressure/ranges': 'systolic 140–179',
  '/glucose': 'Share of readings',
  '/glucose/new': 'Type what the meter shows',
  '/glucose/check': 'Treat the low',
  '/glucose/timer': 'This replaces the timer',
  '/glucose/ketone-alert': 'What worries you',
  '/glucose/settings': '3.9 to 10.0',
  '/sensor': 'No sensor readings yet',
  '/summary': 'Made with Kith',
  '/medicines': 'Ramipril',
  '/medicines/new': 'What it is for',
  '/doses/new': 'Which medicine',
  '/supplies': 'Strips',
  '/supplies/new': 'How it is used',
  '/supplies/orders/new': 'Have the receipt',
  [`/card?person=${personId}`]: 'Scan with Kith',
  [cardPath(cardCode(personId))]: 'Open the record',
  '/scan': 'Or find them by name',
  '/meals/new': 'Food or drink',
  '/incidents/new': 'What kind of incident',
  '/incidents/diabetes/new': 'Insulin given',
  '/incidents/blood-pressure/new': 'Medicine given',
  '/import': 'Which files work',
  [`/entries/dataImport/${imported.id}`]: 'Undo this import',
  [`/entries/ketoneReading/${ketones.id}`]: 'time unknown',
  '/alerts': 'Minutes between repeats',
  [`/entries/medicine/${medicine.args.id}`]: 'Recent doses',
  [`/entries/dose/${dose.args.id}`]: 'Open the medicine',
  [`/entries/supply/${supply.args.id}`]: 'Last count',
  '/tasks': 'Overdue',
  '/tasks/new': 'What needs doing',
  '/reports': 'Make the workbook',
  '/reminders': 'No reminders',
  '/reminders/new': 'The next dates show here',
  '/notes/new': 'clinicians too',
  '/messages': 'Hello',
  [`/entries/bloodPressureSession/${danger.args.id}`]: 'I’ve seen this',
  [`/entries/task/${task.id}`]: 'Keep mine|Keep Will',
  [`/entries/person/${personId}`]: 'Europe / London',
  '/manage': 'You cannot open this page',
  '/sign-in': 'Password',
  '/setup': 'Your name',
  '/join': 'needs a connection',
  '/check-ins': 'No check-ins in this time',
  '/check-ins/plans/new': 'Start date',
  [`/check-ins/new/${builtIn.evening}/1`]: 'How well did you eat',
  '/nowhere': 'no screen at this address',
};

/** What these show comes from the server, so they are also looked at before the network goes. */
const online = { '/security': 'Passkeys need a domain name', '/devices': 'Sign out all other devices' };

const opensAlone = ['/sign-in', '/setup', '/join', '/nowhere'];

/** Only colours differ in the dark. */
const axeRuns = { light: {}, dark: { runOnly: ['color-contrast', 'link-in-text-block'] } };

test('every screen opens offline, fits 320 pixels, and passes axe in light and dark', {
  timeout: 300_000,
}, async () => {
  const { phone, proxy } = await phoneBehindProxy(server, carer);
  const { page } = phone;
  await worker.apply('task.edit', { ...task, changes: { title: 'Cook' }, base: { title: 'Other' } });
  await phone.syncState('1 to check');
  await page.setViewportSize({ width: 320, height: 700 });
  const faults = [];
  const visits = [...Object.entries(online), ...Object.entries(screens)];
  for (const [index, [path, text]] of visits.entries()) {
    const goesOffline = index === Object.keys(online).length;
    if (goesOffline) proxy.set('refuse');
    // Starting the app costs far more than a screen, so most are reached as a link would reach them.
    if (index % 16 === 0 || goesOffline || opensAlone.includes(path)) {
      await page.goto(path);
      await new AxeBuilder({ page }).setLegacyMode().withRules('html-has-lang').analyze();
    } else {
      await page.evaluate(() => history.pushState(null, '', '/nowhere'));
      await phone.sees('no screen at this address');
      await page.evaluate((path) => history.pushState(null, '', path), path);
    }
    await phone.sees(new RegExp(text));
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
      faults.push(`${path} scrolls sideways`);
    for (const [colorScheme, options] of Object.entries(axeRuns)) {
      await page.emulateMedia({ colorScheme });
      const { violations } = await page.evaluate(
        (options) => axe.run({ ...options, resultTypes: ['violations'] }),
        options,
      );
      faults.push(
        ...violations.map(({ id, nodes }) => `${path}, ${colorScheme}: ${id} at ${nodes[0].target}`),
      );
    }
  }
  expect(faults).toEqual([]);
});
