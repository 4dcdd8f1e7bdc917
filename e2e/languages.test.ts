import { expect, test } from 'vitest';
import { household, password } from '../testing/accounts.ts';
import { serverWithPush } from '../testing/deliveries.ts';
import { phoneFor, signedInPhone } from '../testing/fixtures.ts';
import { saidIn } from '../testing/languages.ts';

const { server, subscribed } = await serverWithPush();

const es = (key, values) => saidIn('es', key, values);
const pt = (key, values) => saidIn('pt', key, values);
const languageOf = ({ page }) => page.locator('html').getAttribute('lang');

test('a worker switches to Spanish offline and types decimal commas, and a Portuguese reader gets the alert in Portuguese', async () => {
  const { carer, worker } = await household(server);
  const push = await subscribed(carer);
  const carers = await phoneFor(server.url, { locale: 'pt-BR' });
  const fetched = new Set();
  carers.page.on('request', (request) => fetched.add(/messages-(\w+)/.exec(request.url())?.[1]));
  await carers.page.goto('/');
  await carers.page.locator('[type=email]').fill(carer.account.email);
  expect(await languageOf(carers)).toBe('pt');
  await carers.sees(pt('language.unreviewed'));
  await carers.page.locator('[type=password]').fill(password);
  await carers.page.keyboard.press('Enter');
  await expect.poll(() => carer.records('account')).toMatchObject([{ language: null, locale: 'pt-BR' }]);

  const workers = await signedInPhone(server.url, worker);
  await workers.context.setOffline(true);
  await workers.tap('More');
  await workers.page.getByLabel('Español').click();
  await workers.sees(es('language.unreviewed'));
  await workers.page.goto('/');
  await workers.sees(es('nav.today'));
  expect(await languageOf(workers)).toBe('es');

  async function record(typed, button) {
    await workers.tap(es('nav.record'));
    await workers.page
      .getByRole('dialog')
      .getByRole('link', { name: es('glucose.title') })
      .click();
    await workers.page.getByRole('textbox', { name: 'mmol/L' }).first().fill(typed);
    await workers.tap(es(button));
    await workers.sees(typed);
  }
  await record('5,6', 'action.save');
  await record('2,4', 'alert.saveAndAlert');
  await workers.sees(es('alert.untold'));
  await workers.context.setOffline(false);

  await expect.poll(() => push.messages).toHaveLength(1);
  const [{ headline }] = await worker.records('alert');
  const title = `Rosa Lind: ${pt(headline.key)}`;
  const body = pt('alert.body', { detail: '2,4 mmol/L (43 mg/dL)', name: 'Will Moss' });
  expect(push.messages).toMatchObject([{ title, body }]);
  await carers.page.getByRole('region', { name: title }).getByText('2,4 mmol/L').waitFor();
  await carers.page.locator('a[href="/inbox"]').click();
  await carers.sees(body);
  expect([...fetched].filter(Boolean)).toEqual(['pt']);
  expect((await worker.records('glucoseReading')).map(({ value }) => value).sort()).toEqual([2.4, 5.6]);
  expect(await worker.records('account')).toMatchObject([{ language: 'es' }]);
});

test('a choice made before signing in stays with the account, and one made elsewhere keeps what is being typed', async () => {
  const { carer } = await household(server);
  const phone = await phoneFor(server.url);
  await phone.page.goto('/');
  await phone.fill('Email', carer.account.email);
  await phone.page.getByLabel('Português').click();
  await phone.sees(pt('app.tagline'));
  await phone.page.locator('[type=password]').fill(password);
  await phone.page.keyboard.press('Enter');
  await expect.poll(() => carer.records('account')).toMatchObject([{ language: 'pt' }]);

  await phone.tap(pt('nav.record'));
  await phone.page
    .getByRole('dialog')
    .getByRole('link', { name: pt('glucose.title') })
    .click();
  await phone.page.getByRole('textbox', { name: 'mmol/L' }).first().fill('7,1');
  await carer.apply('account.setLanguage', { language: null });
  await phone.tap('Save');
  expect(await languageOf(phone)).toBe('en');
  await expect.poll(() => carer.records('glucoseReading')).toMatchObject([{ value: 7.1 }]);
});
