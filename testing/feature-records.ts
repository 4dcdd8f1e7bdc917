import { randomUUID } from 'node:crypto';

/**
 * Makes a feature's records, from its file in `permissions`, for a person whose team has `owner` and `colleague`.
 * Gives their ids by the prefix of their mutations.
 */
export async function makeRecords({ records }, { server, personId, owner, colleague }) {
  async function make(who, name, args) {
    const id = randomUUID();
    await who.apply(name, { id, personId, ...args });
    return id;
  }
  const only = async (table) =>
    (await server.sql(`select id from ${table} where person_id = $1`, [personId]))[0].id;
  return { person: personId, ...(await records?.({ server, personId, owner, colleague, make, only })) };
}
