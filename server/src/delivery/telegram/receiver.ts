import { t } from '@kith/shared/messages/translate';
import { inTransaction } from '../../db/pool.ts';
import { speaking, voiceFor } from '../../languages/readers.ts';
import { logFault } from '../../log.ts';
import { shorten } from '../plain-text.ts';
import { callBot, patiently } from './bot-api.ts';
import { type Incoming, languagesOf, readUpdate } from './incoming.ts';
import { type Bot, post } from './post.ts';
import { respond } from './respond.ts';
import type { Reply } from './turn.ts';

/** Takes updates, whether they were polled or posted, and acts on each once. */
export class Receiver {
  readonly #bot: Bot;
  /** A turn holds one connection while its mutation takes another, so many at once could empty the pool. */
  #turns: Promise<unknown> = Promise.resolve();
  /** A chat's replies keep their order, and a slow one holds up no other chat's. */
  readonly #replies = new Map<number, Promise<void>>();

  constructor(bot: Bot) {
    this.#bot = bot;
  }

  /** Resolves once the update has been acted on. It does not wait for the reply to go out. */
  async receive(update: unknown): Promise<void> {
    const incoming = readUpdate(update);
    if (incoming) await speaking(voiceFor(null, languagesOf(update)), () => this.#take(incoming));
  }

  async #take(incoming: Incoming): Promise<void> {
    const turn = this.#turns
      .then(() => this.#settle(incoming))
      .catch((error: unknown): Reply => {
        logFault('A Telegram update failed', error);
        const text = t('bot.fault');
        return incoming.kind === 'tap' ? { notice: text } : { say: { text } };
      });
    this.#turns = turn;
    const reply = await turn;

    const { id } = incoming.chat;
    const sent = Promise.resolve(this.#replies.get(id))
      .then(() => this.#reply(incoming, reply))
      .catch((error: unknown) => logFault('A Telegram reply failed', error))
      .finally(() => this.#replies.get(id) === sent && this.#replies.delete(id));
    this.#replies.set(id, sent);
  }

  async idle(): Promise<void> {
    await this.#turns;
    await Promise.all(this.#replies.values());
  }

  #settle(incoming: Incoming): Promise<Reply> {
    const { store, settings } = this.#bot;
    return inTransaction(store.pool, async (sql) => {
      await sql.query(`select pg_advisory_xact_lock(hashtextextended('telegram chat ' || $1, 0))`, [
        incoming.chat.id,
      ]);
      const { rowCount } = await sql.query(
        'insert into telegram_update values ($1, $2, $3) on conflict do nothing',
        [settings.token.split(':')[0], incoming.updateId, store.clock()],
      );
      return rowCount === 1 ? respond(this.#bot, sql, incoming) : {};
    });
  }

  /** A reply that is lost loses nothing: the next tap or message is answered from what is stored. */
  async #reply(incoming: Incoming, { notice, show, say }: Reply): Promise<void> {
    const bot = this.#bot;
    const tap = incoming.kind === 'tap' ? incoming : undefined;
    if (tap) {
      const answer = {
        callback_query_id: tap.tapId,
        text: notice && shorten(notice, 200),
        show_alert: notice !== undefined,
      };
      await patiently(bot.stopping, () =>
        callBot(bot.settings, bot.stopping, (api) => api.answerCallbackQuery(answer)),
      );
    }
    if (show) await patiently(bot.stopping, () => post(bot, incoming.chat.id, show, tap?.messageId));
    if (say) await patiently(bot.stopping, () => post(bot, incoming.chat.id, say));
  }
}
