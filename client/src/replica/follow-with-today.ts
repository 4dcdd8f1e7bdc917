import { isTodayDue, type Position, type Today, wantsToday } from './download.ts';
import { fetchToday } from './fetch-today.ts';
import { followFeed, type Stream, type StreamEnd } from './stream.ts';

interface Download {
  position(): Position | undefined;
  clock(): Date;
  onToday(today: Today): Promise<void>;
}

/**
 * Follows the feed. A first download reaches what is new only at its end, so it fetches Today's rows before it
 * begins and again between pages. No page is stored meanwhile, so those rows are never older than a stored one.
 */
export async function followWithToday(
  stream: Stream,
  { position, clock, onToday }: Download,
): Promise<StreamEnd> {
  let failedAt: Date | undefined;
  async function refreshToday(): Promise<void> {
    if (!wantsToday(position(), clock()) || (failedAt && !isTodayDue(failedAt, clock()))) return;
    const today = await fetchToday(stream);
    if (today) await onToday(today);
    else failedAt = clock();
  }

  await refreshToday();
  return followFeed({
    ...stream,
    async onPage(page) {
      await stream.onPage(page);
      // A feed that is up to date brings the news itself, and Today's age bounds the wait for one that lags.
      if (!page.upToDate) await refreshToday();
    },
  });
}
