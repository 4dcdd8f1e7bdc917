const restMs = { least: 250, lull: 1_000, most: 5_000 };

/**
 * A read of the whole queue, which costs as much as the queue is long and holds up its writes meanwhile.
 * Calls that come during one read share the next.
 */
export class Paced {
  readonly #read: () => Promise<void>;
  #running: Promise<void> | undefined;
  #next: Promise<void> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #tookMs = 0;
  #burstBegan: number | undefined;

  /** `read` must not fail. */
  constructor(read: () => Promise<void>) {
    this.#read = read;
  }

  /** Settles once a read that began after this call has ended. */
  now(): Promise<void> {
    if (this.#running) {
      this.#next ??= this.#running.then(() => {
        this.#next = undefined;
        return this.now();
      });
      return this.#next;
    }
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#burstBegan = undefined;
    const started = performance.now();
    this.#running = this.#read().then(() => {
      this.#tookMs = performance.now() - started;
      this.#running = undefined;
    });
    return this.#running;
  }

  /** After a rest that grows with the last read, so that a stream of changes is never mostly reading. */
  soon(): void {
    if (!this.#timer) this.#readIn(Math.min(Math.max(5 * this.#tookMs, restMs.least), restMs.most));
  }

  /** Once these calls have paused, or have gone on for the longest rest. */
  afterBurst(): void {
    this.#burstBegan ??= performance.now();
    this.#readIn(Math.min(restMs.lull, this.#burstBegan + restMs.most - performance.now()));
  }

  #readIn(ms: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      void this.now();
    }, ms);
  }
}
