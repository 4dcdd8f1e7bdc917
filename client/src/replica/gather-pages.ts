import type { Page } from './download.ts';

const gathered = { rows: 10_000, waitMs: 500 };

/**
 * Joins pages that come in quick succession. Ids are random, so each commit rewrites most of an index,
 * however few rows it brings. On a slow link each page is still stored before the next has come.
 */
export class PageGatherer {
  readonly #store: (page: Page) => Promise<void>;
  readonly #onFailure: (error: unknown) => void;
  #page: Page | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #stored = Promise.resolve(true);

  constructor(store: (page: Page) => Promise<void>, onFailure: (error: unknown) => void) {
    this.#store = store;
    this.#onFailure = onFailure;
  }

  /** Settles when there is room for another page. The next pages gather while the last are being stored. */
  async add(page: Page): Promise<void> {
    const before = page.fresh ? undefined : this.#page;
    this.#page = before ? { ...page, fresh: before.fresh, rows: before.rows.concat(page.rows) } : page;
    if (page.upToDate) await this.flush();
    else if (this.#page.rows.length >= gathered.rows) {
      const earlier = this.#stored;
      void this.flush();
      await earlier;
    } else this.#timer ??= setTimeout(() => void this.flush(), gathered.waitMs);
  }

  /** After one failure nothing more is stored, since that would leave a gap. */
  async flush(): Promise<void> {
    this.#stored = this.#stored.then((unbroken) => {
      const page = this.#page;
      clearTimeout(this.#timer);
      [this.#page, this.#timer] = [undefined, undefined];
      return unbroken && (!page || this.#tryStoring(page));
    });
    await this.#stored;
  }

  async #tryStoring(page: Page): Promise<boolean> {
    try {
      await this.#store(page);
      return true;
    } catch (error) {
      this.#onFailure(error);
      return false;
    }
  }
}
