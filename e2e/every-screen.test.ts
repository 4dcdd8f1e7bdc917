import { randomUUID } from 'node:crypto';
import { cardCode, cardPath } from '@kith/shared/cards/code';
import { builtIn } from '@kith/shared/check-ins/entities';
import { planImport } from '@kith/shared/import/plan';
import { expect, test } from 'vitest';
import { glucose, household, minutesAgo, mutation, reading, registerPerson } from '../testing/accounts.ts';
import { setRole } from '../testing/api.ts';
import { addNote, filesOf, pdf } from '../testing/attachments.ts';
import { addFacility } from '../testing/facilities.ts';
import { phoneBehindProxy, serverForFile } from '../testing/fixtures.ts';
import { at, newMedicine } from '../testing/medicines.ts';
import { faultsOnScreen, routesInTree } from '../testing/screen-checks.ts';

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
const allergy = made('chartEntry.add', { kind: 'allergy', item: { label: 'Latex', coding: null } });
const referral = made('facilityRequest.create', {
  kind: 'referral',
  facilityId: (await addFacility(server)).id,
  title: 'Foot clinic',
});
await carer.push(allergy, referral);
const visit = made('visit.start', { startedAt: minutesAgo(0) });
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
  visit,
  ...imported.mutations.map(({ name, args }) => mutation(name, args)),
);
const letter = await addNote(carer, personId);
await filesOf(server, carer).attach(letter, pdf());
await filesOf(server, carer).announce(letter, pdf(), { name: 'results.pdf' });
const asked = made('checkIn.open', { questionnaireId: builtIn.evening });
await carer.push(asked);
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
  '/install': 'Open your browser’s menu',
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
  '/chart': 'Latex',
  '/chart/new': 'Peanuts',
  [`/entries/chartEntry/${allergy.args.id}`]: 'Mark as resolved',
  '/requests': 'Hill Clinic',
  '/requests/new': 'Who follows it up',
  [`/entries/facilityRequest/${referral.args.id}`]: 'Mark as sent',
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
  '/appointments': 'No appointments to come',
  '/appointments/new': 'Nobody has published hours yet',
  '/day-list': 'No facilities yet|No appointments on this day',
  '/hours': 'Only someone who is a clinician',
  '/tasks': 'Overdue',
  '/tasks/new': 'What needs doing',
  '/reports': 'Make the workbook',
  '/reminders': 'No reminders',
  '/reminders/new': 'The next dates show here',
  '/visits': 'Visits in progress',
  '/visits/new': 'Go on with the visit',
  [`/entries/visit/${visit.args.id}`]: 'Stamp the place',
  '/home': 'Use where I am now',
  '/notes/new': 'clinicians too',
  '/messages': 'Hello',
  '/share': 'Nothing has been shared',
  [`/entries/bloodPressureSession/${danger.args.id}`]: 'I’ve seen this',
  [`/entries/note/${letter.recordId}`]: 'On its way',
  [`/entries/task/${task.id}`]: 'Keep mine|Keep Will',
  [`/entries/person/${personId}`]: 'Europe / London',
  '/manage': 'You cannot open this page',
  '/sign-in': 'Password',
  '/setup': 'Your name',
  '/reset-password': 'Email me a link',
  '/join': 'needs a connection',
  '/check-ins': 'No check-ins in this time',
  '/check-ins/plans/new': 'Start date',
  [`/check-ins/new/${builtIn.evening}/1`]: 'How well did you eat',
  '/check-ins/plans': 'No plans yet',
  '/check-ins/new': 'Momentary check-in',
  [`/check-ins/answer/${asked.args.id}`]: 'How well did you eat',
  '/nowhere': 'no screen at this address',
};

/** What these show comes from the server, so they are also looked at before the network goes. */
const online = { '/security': 'Passkeys need a domain name', '/devices': 'Sign out all other devices' };

/** An admin's pages, and something on each that comes once it has loaded. */
const managing = {
  '/manage': 'The questions that check-ins ask',
  '/manage/accounts': 'Will Moss',
  [`/manage/accounts/${worker.id}`]: worker.account.email,
  '/manage/people': 'Tomas Berg',
  [`/manage/people/${personId}`]: 'Will Moss',
  '/manage/removals': 'No request is waiting',
  '/manage/feedback': 'No feedback yet',
  '/manage/ranges': 'As built in',
  '/manage/periods': 'No periods yet',
  '/manage/facilities': '1 facility',
  '/manage/pick-lists': 'Penicillins',
  '/manage/questionnaires': 'Morning check-in',
  '/manage/questionnaires/new': 'Name for other programs',
  [`/manage/questionnaires/${builtIn.evening}`]: 'How well did you eat',
  [`/manage/questionnaires/${builtIn.evening}/edit`]: 'The lowest means',
  '/manage/programmes': 'No programmes yet',
  '/manage/programmes/new': 'Plan 1',
  [`/manage/programmes/${randomUUID()}`]: 'has not reached this device',
  '/manage/rules': 'No rules yet',
  '/manage/deliveries': 'Success rate',
  '/manage/api-keys': 'No keys yet',
  '/manage/audit': 'Nothing has been logged yet',
  '/manage/backups': 'Where they are',
  '/manage/settings': 'Default: 14',
};

const opensAlone = ['/sign-in', '/setup', '/join', '/reset-password', '/nowhere'];

test('every route opens offline, fits 320 pixels with 200% text, and passes axe in light and dark', {
  timeout: 300_000,
}, async () => {
  const { phone, proxy } = await phoneBehindProxy(server, carer);
  const { page } = phone;
  await worker.apply('task.edit', { ...task, changes: { title: 'Cook' }, base: { title: 'Other' } });
  await phone.syncState('1 to check');
  await page.setViewportSize({ width: 320, height: 700 });
  const [faults, declared, shown] = [[], new Set(), new Set()];

  // Starting the app costs far more than a screen, so most are reached as a link would reach them.
  async function open(path, afresh) {
    if (afresh) return page.goto(path);
    await page.evaluate(() => history.pushState(null, '', '/nowhere'));
    await phone.sees('no screen at this address');
    await page.evaluate((path) => history.pushState(null, '', path), path);
  }
  async function check(visits) {
    for (const [index, [path, text]] of Object.entries(visits).entries()) {
      await open(path, index % 24 === 0 || opensAlone.includes(path));
      await phone.sees(new RegExp(text));
      faults.push(...(await faultsOnScreen(page)).map((fault) => `${path}, ${fault}`));
      const routes = await page.evaluate(routesInTree);
      for (const route of routes.declared) declared.add(route);
      for (const route of routes.shown) shown.add(route);
    }
  }

  await check(online);
  proxy.set('refuse');
  await (await phone.context.newCDPSession(page)).send('Network.clearBrowserCache');
  await check(screens);
  proxy.set(undefined);
  await setRole(server, carer, 'admin');
  await registerPerson(carer, 'Tomas Berg');
  await check(managing);
  await check({ '/record/meal': 'Who is this for' });
  proxy.set('refuse');
  for (const [index, path] of Object.keys(managing).entries()) {
    await open(path, index === 0);
    await page.locator('.manage-page h1').waitFor();
  }

  expect(faults).toEqual([]);
  expect([...declared]).toEqual(
    expect.arrayContaining(['/join', '/', '/timeline', '/manage/programmes/new']),
  );
  const missed = [...declared].filter((route) => !shown.has(route));
  expect(missed, 'routes with no address in this test').toEqual([]);
});
