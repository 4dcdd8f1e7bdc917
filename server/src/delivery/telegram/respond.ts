import { t } from '@kith/shared/messages/translate';
import { findAccounts } from '../../auth/accounts.ts';
import type { Sql } from '../../db/pool.ts';
import { readVoice, speaking, voiceOfAccount } from '../../languages/readers.ts';
import { readAction } from './buttons.ts';
import { answerByTap, answerByText, startCheckIn } from './check-in.ts';
import type { Chat, Incoming } from './incoming.ts';
import { findLink, readCode, redeemCode, unlink } from './links.ts';
import { acknowledge, ownNotification, reveal } from './notifications.ts';
import type { Bot } from './post.ts';
import type { Reply, Turn } from './turn.ts';

const unavailable = (): Reply => ({ notice: t('bot.unavailable') });
const say = (text: string): Reply => ({ say: { text } });

function readCommand(text: string): { command?: string; rest: string } {
  const [prefix = '', command] = /^\/(\w+)(?:@\w+)?\s*/.exec(text) ?? [];
  return { command: command?.toLowerCase(), rest: text.slice(prefix.length) };
}

async function greetStranger(bot: Bot, sql: Sql, chat: Chat, text: string): Promise<Reply> {
  const code = readCode(readCommand(text).rest);
  if (!code) return say(t('bot.howToLink'));
  const result = await redeemCode(sql, code, chat, bot.store.clock());
  if (result.outcome !== 'linked') return say(t(`bot.${result.outcome}`));
  return speaking(await readVoice(sql, result.userId), () => say(t('bot.linked', { name: result.name })));
}

async function onText(turn: Turn, text: string): Promise<Reply> {
  const { command, rest } = readCommand(text);
  if (command === 'stop') {
    await unlink(turn.sql, turn.link);
    return say(t('bot.unlinked'));
  }
  // Were the chat to move, a tap on someone else's link would end this account's alerts.
  if (command === 'start' && rest) return say(t('bot.alreadyLinked', { name: turn.account.name }));
  const answered = command ? undefined : await answerByText(turn, text);
  return answered ?? say(t('bot.help', { url: turn.bot.url }));
}

async function onTap(turn: Turn, data: string): Promise<Reply | undefined> {
  const action = readAction(data);
  if (!action) return undefined;
  if (action.length !== 2) return answerByTap(turn, action);
  const row = await ownNotification(turn, action[1]);
  return row && { show: reveal, seen: acknowledge, start: startCheckIn }[action[0]](turn, row);
}

export async function respond(bot: Bot, sql: Sql, incoming: Incoming): Promise<Reply> {
  const { chat, updateId } = incoming;
  if (!chat.private) {
    const asksToLink = incoming.kind === 'text' && readCommand(incoming.text).command === 'start';
    return asksToLink ? say(t('bot.privateOnly')) : unavailable();
  }

  const link = await findLink(sql, 'chat_id', chat.id);
  if (incoming.kind === 'blocked') {
    if (link) await unlink(sql, link);
    return {};
  }
  const [account] = link ? await findAccounts(sql, { id: link.userId }) : [];
  if (!link || !account)
    return incoming.kind === 'text'
      ? greetStranger(bot, sql, chat, incoming.text)
      : { notice: t('bot.howToLink') };

  const turn = { bot, sql, link, account, updateId };
  return speaking(voiceOfAccount(account), async () =>
    incoming.kind === 'text'
      ? onText(turn, incoming.text)
      : ((await onTap(turn, incoming.data)) ?? unavailable()),
  );
}
