import * as z from 'zod/mini';
import { shorten } from '../plain-text.ts';

const chat = z.object({
  id: z.int(),
  type: z.string(),
  username: z.optional(z.string()),
  first_name: z.optional(z.string()),
});

const sender = z.object({ language_code: z.optional(z.string()) });

const update = z.object({
  update_id: z.int(),
  message: z.optional(z.object({ chat, text: z.optional(z.string()), from: z.optional(sender) })),
  callback_query: z.optional(
    z.object({
      id: z.string(),
      from: z.extend(sender, { id: z.int() }),
      data: z.optional(z.string()),
      message: z.optional(z.object({ message_id: z.int(), chat })),
    }),
  ),
  my_chat_member: z.optional(z.object({ chat, new_chat_member: z.object({ status: z.string() }) })),
});

export const updateKinds = ['message', 'callback_query', 'my_chat_member'] as const;

export interface Chat {
  id: number;
  name: string;
  /** Between the bot and one user, who is the one acting. */
  private: boolean;
}

export type Incoming = { updateId: number; chat: Chat } & (
  | { kind: 'text'; text: string }
  | { kind: 'tap'; tapId: string; data: string; messageId: number | undefined }
  | { kind: 'blocked' }
);

function chatOf({ id, type, username, first_name = '' }: z.output<typeof chat>): Chat {
  const name = [first_name, username && `(@${username})`].filter(Boolean).join(' ');
  return { id, name: shorten(name.replace(/[\p{Cc}\p{Cs}]/gu, ''), 200), private: type === 'private' };
}

/** The language of the sender's Telegram, which is all that is known of someone who has not linked an account. */
export function languagesOf(body: unknown): string[] {
  const { data } = update.safeParse(body);
  const code = (data?.message ?? data?.callback_query)?.from?.language_code;
  return code ? [code] : [];
}

/** Nothing, for an update that Kith has no use for. */
export function readUpdate(body: unknown): Incoming | undefined {
  const { data } = update.safeParse(body);
  if (!data) return undefined;
  const { update_id: updateId, message, callback_query: tap, my_chat_member: change } = data;
  if (message) return { kind: 'text', updateId, chat: chatOf(message.chat), text: message.text ?? '' };
  if (change?.new_chat_member.status === 'kicked')
    return { kind: 'blocked', updateId, chat: chatOf(change.chat) };
  if (!tap) return undefined;
  const own = tap.message?.chat.id === tap.from.id ? tap.message : undefined;
  const where = chatOf(own?.chat ?? { id: tap.from.id, type: 'elsewhere' });
  return {
    kind: 'tap',
    updateId,
    chat: where,
    tapId: tap.id,
    data: tap.data ?? '',
    messageId: own?.message_id,
  };
}
