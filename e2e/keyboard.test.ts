import { expect, test } from 'vitest';
import { household, password } from '../testing/accounts.ts';
import { phoneFor, serverForFile } from '../testing/fixtures.ts';

const server = await serverForFile();

/** Runs in the page. It says what keeps a user from seeing where the focus is. */
function focusFault() {
  const focused = document.activeElement;
  const { left, right, top, bottom } = focused.getBoundingClientRect();
  const middle = (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2;
  if (document.documentElement.scrollWidth > innerWidth) return 'the page scrolls sideways';
  if (left < 0 || right > innerWidth) return 'it is cut off';
  if (!focused.contains(document.elementFromPoint((left + right) / 2, middle))) return 'it is covered';
  if (focused.scrollWidth > focused.clientWidth + 1) return 'its text does not fit';
  return getComputedStyle(focused).outlineStyle === 'none' ? 'it has no outline' : undefined;
}

test('the main job works by keyboard alone, at 320 pixels with 200% text', async () => {
  const { personId, carer, worker } = await household(server);
  const phone = await phoneFor(server.url, {
    viewport: { width: 320, height: 640 },
    onDisk: true,
    args: ['--blink-settings=defaultFontSize=32'],
    reducedMotion: 'reduce',
  });
  const { page } = phone;
  async function tabTo(target) {
    await target.waitFor();
    for (let presses = 0; !(await target.evaluate((one) => one === document.activeElement)); presses += 1) {
      expect(presses, `Tab does not reach ${target}`).toBeLessThan(40);
      await page.keyboard.press('Tab');
    }
    expect(await page.evaluate(focusFault), String(target)).toBeUndefined();
  }
  async function press(name, role = 'button', within = page) {
    await tabTo(within.getByRole(role, { name, exact: true }));
    await page.keyboard.press('Enter');
  }
  async function type(label, text) {
    await tabTo(page.getByLabel(label));
    await page.keyboard.type(text);
  }
  async function record(systolic, diastolic, button) {
    await press('Record', 'button', page.getByRole('navigation'));
    await press('Blood pressure', 'link', page.getByRole('dialog'));
    await type('Systolic', systolic);
    await type('Diastolic', diastolic);
    expect(await page.getByLabel('Systolic').evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(0);
    await press(button);
  }

  await page.goto('/');
  await type('Email', worker.account.email);
  await type('Password', `${password}\n`);
  await phone.installed();

  await record('124', '78', 'Save just this one');
  await page.getByRole('region', { name: 'Blood pressure', exact: true }).getByText('124/78').waitFor();
  await record('191', '96', 'Save and alert the team');
  const alert = page.getByRole('region', { name: 'Rosa Lind: dangerous blood pressure' });
  await tabTo(alert.getByRole('link', { name: /Cara Lind/ }).first());
  await expect.poll(() => carer.records('alert')).toHaveLength(1);
  await carer.apply('alert.acknowledge', { id: (await carer.records('alert'))[0].id, personId });
  await phone.sees('Seen by Cara Lind');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(await page.evaluate(() => getComputedStyle(document.documentElement).fontSize)).toBe('32px');
});
