import { expect, test } from 'vitest';
import { household, reading } from '../../../../testing/accounts.ts';
import { serverWithPush } from '../../../../testing/deliveries.ts';

const { server, subscribed } = await serverWithPush();

test('a push says how many of its reader’s own notifications are unread', async () => {
  const [{ personId, carer, worker }, other] = [await household(server), await household(server)];
  await other.worker.push(reading(other.personId, 191, 96));
  const device = await subscribed(carer);
  async function unreadAfterAlert() {
    const before = device.messages.length;
    await worker.push(reading(personId, 191, 96));
    await expect.poll(() => device.messages).toHaveLength(before + 1);
    return device.messages.at(-1).unread;
  }
  expect([await unreadAfterAlert(), await unreadAfterAlert()]).toEqual([1, 2]);
  await carer.apply('notification.markRead', {
    ids: device.messages.map(({ notificationId }) => notificationId),
  });
  expect(await unreadAfterAlert()).toBe(1);
});
