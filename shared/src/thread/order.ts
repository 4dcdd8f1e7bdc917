import type { Message } from './entities.ts';

/** Messages that were sent together share the server's time, so their writer's clock settles their order. */
export function newestFirst<M extends Pick<Message, 'postedAt' | 'savedAt'>>(messages: M[]): M[] {
  return messages.toSorted(
    (a, b) => b.postedAt.localeCompare(a.postedAt) || b.savedAt.localeCompare(a.savedAt),
  );
}
