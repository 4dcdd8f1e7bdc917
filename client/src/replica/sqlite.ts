import { SQLITE_ROW } from '@journeyapps/wa-sqlite';

export type Value = string | number | null;

const statementsKept = 100;

/** One SQLite connection. Its caller runs one operation at a time. */
export class Sqlite {
  readonly #api: SQLiteAPI;
  readonly #db: number;
  readonly #statements = new Map<string, number>();

  constructor(api: SQLiteAPI, db: number) {
    this.#api = api;
    this.#db = db;
  }

  async script(sql: string): Promise<void> {
    await this.#api.exec(this.#db, sql);
  }

  /** Calls `visit` at each row until it returns false. It reads the columns that it needs, as text. */
  each(sql: string, values: Value[], visit: (column: (index: number) => string) => boolean): Promise<void> {
    return this.#step(sql, values, (statement) =>
      visit((index) => this.#api.column_text(statement, index) ?? ''),
    );
  }

  async all(sql: string, values: Value[] = []): Promise<unknown[][]> {
    const rows: unknown[][] = [];
    await this.#step(sql, values, (statement) => rows.push(this.#api.row(statement)) > 0);
    return rows;
  }

  async transaction(work: () => Promise<void>): Promise<void> {
    await this.script('begin');
    try {
      await work();
      await this.script('commit');
    } catch (error) {
      // Some failures, such as a full disk, have rolled back already.
      if (!this.#api.get_autocommit(this.#db)) await this.script('rollback');
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.#forgetStatements();
    await this.#api.close(this.#db);
  }

  async #step(sql: string, values: Value[], goOn: (statement: number) => boolean): Promise<void> {
    const statement = await this.#prepare(sql);
    try {
      this.#api.bind_collection(statement, values);
      while ((await this.#api.step(statement)) === SQLITE_ROW && goOn(statement));
    } finally {
      await this.#api.reset(statement);
    }
  }

  async #forgetStatements(): Promise<void> {
    for (const statement of this.#statements.values()) await this.#api.finalize(statement);
    this.#statements.clear();
  }

  async #prepare(sql: string): Promise<number> {
    const known = this.#statements.get(sql);
    if (known !== undefined) return known;
    if (this.#statements.size >= statementsKept) await this.#forgetStatements();
    for await (const statement of this.#api.statements(this.#db, sql, { unscoped: true })) {
      this.#statements.set(sql, statement);
      return statement;
    }
    throw new Error('There is no statement to run');
  }
}
