import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '@kith/server/db/free-port';
import TelegramServer from 'telegram-test-api';
import { expect } from 'vitest';
import { loopbackServer } from './loopback.ts';

const botToken = '4242:a-test-token';

const eventually = (read) => expect.poll(read, { interval: 5 });

/**
 * telegram-test-api keeps the chats. What it lacks is added in front of it: held polls with offsets,
 * a record of the calls, and faults. `interfere` may answer a call with an error, or keep it waiting.
 */
export async function startTelegram() {
  const chats = new TelegramServer({ host: '127.0.0.1', port: await freePort(), storeTimeout: 3_600 });
  await chats.start();
  const arrivals = new EventEmitter();
  const telegram = {
    calls: [],
    unconfirmed: [],
    interfere: () => undefined,
    webhook: undefined,
  };

  async function heldPoll({ offset = 0, timeout }) {
    telegram.unconfirmed = telegram.unconfirmed.filter(({ update_id }) => update_id >= offset);
    if (telegram.unconfirmed.length === 0)
      await Promise.race([once(arrivals, 'update'), sleep(timeout * 1_000, undefined, { ref: false })]);
    return { ok: true, result: telegram.unconfirmed };
  }

  async function answer(url, payload) {
    const [, token, method] = /^\/bot(.+)\/(\w+)$/.exec(url);
    telegram.calls.push({ method, ...payload });
    const error = token === botToken ? await telegram.interfere({ method, ...payload }) : { error_code: 401 };
    if (error) return { ok: false, description: 'Refused', ...error };
    if (method === 'getUpdates') return heldPoll(payload);
    if (method === 'setWebhook') {
      telegram.webhook = payload;
      return { ok: true, result: true };
    }
    const request = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(payload),
    };
    return (await fetch(chats.config.apiURL + url, request)).json();
  }

  const front = await loopbackServer(async (request, body, response) => {
    const result = await answer(request.url, JSON.parse(body)).catch(() => ({
      ok: false,
      error_code: 502,
    }));
    response.writeHead(result.error_code ?? 200).end(JSON.stringify(result));
  });

  telegram.post = (update, secret = telegram.webhook.secret_token) =>
    fetch(telegram.webhook.url, {
      method: 'POST',
      headers: { 'x-telegram-bot-api-secret-token': secret },
      body: JSON.stringify(update),
    });

  async function pass(added) {
    await added;
    const [update] = chats.getUpdates(botToken);
    if (telegram.webhook) await telegram.post(update);
    else telegram.unconfirmed.push(update);
    arrivals.emit('update');
    return update;
  }

  let lastChatId = 5_000_000_000;
  telegram.chat = (type = 'private') => {
    const id = ++lastChatId;
    const client = chats.getClient(botToken, {
      chatId: id,
      userId: id,
      type,
      firstName: 'Cara',
      userName: 'cara',
    });
    const own = () => chats.storage.botMessages.filter(({ message }) => message.chat_id === id);
    const chat = {
      id,
      messages: () =>
        own().map(({ messageId, message }) => ({
          id: messageId,
          text: message.text,
          buttons: Object.fromEntries(
            message.reply_markup.inline_keyboard.flat().map((one) => [one.text, one.callback_data]),
          ),
        })),
      last: () => chat.messages().at(-1),
      /** Waits until the latest message has this text, and gives it. */
      async sees(text) {
        await eventually(() => chat.last()?.text ?? '').toMatch(text);
        return chat.last();
      },
      /** Gives the bot's answer. */
      async send(text) {
        const before = own().length;
        chat.lastUpdate = await pass(chats.addUserMessage(client.makeMessage(text)));
        await eventually(() => own().length).toBeGreaterThan(before);
        return chat.last().text;
      },
      /** Waits until the tap is answered, and gives what was shown over the chat. */
      async tap(label, message = chat.last()) {
        expect(Object.keys(message.buttons)).toContain(label);
        expect(Buffer.byteLength(message.buttons[label])).toBeLessThanOrEqual(64);
        const query = client.makeCallbackQuery(message.buttons[label], {
          message: { message_id: message.id },
        });
        chat.lastUpdate = await pass(chats.addUserCallback(query));
        const answered = () =>
          telegram.calls.find((call) => call.callback_query_id === chat.lastUpdate.callback_query.id);
        await eventually(answered).toBeDefined();
        return answered().text;
      },
    };
    return chat;
  };

  telegram.linkedChat = async (who) => {
    const chat = telegram.chat();
    const { code } = await who.call('telegram.createCode');
    expect(await chat.send(`/start ${code}`)).toMatch('now linked');
    return chat;
  };

  return Object.assign(telegram, {
    env: { TELEGRAM_BOT_TOKEN: botToken, TELEGRAM_API_URL: front.url },
    stop: () => Promise.all([front.stop(), chats.stop()]),
  });
}
