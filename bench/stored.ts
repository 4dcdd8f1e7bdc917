// Times the same writes in turns on a small database and on a large one: `node bench/stored.ts [--tiny]`.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { inTransaction } from '@kith/server/db/pool';
import { openStore } from '@kith/server/open-store';
import { applyPush } from '@kith/server/sync/apply-push';
import { glucose, minutesAgo, mutation, reading } from '../testing/accounts.ts';
import { asNeeded, newMedicine } from '../testing/medicines.ts';
import { createDatabase } from '../testing/postgres.ts';
import { milliseconds, percentile } from './figures.ts';
import { ownPostgres, rebuild, storeTeams } from './teams.ts';

const teamSize = 2;

/** Each table's part of twenty records. */
const shares = {
  blood_pressure_session: 5,
  glucose_reading: 5,
  dose: 5,
  history: 1,
  recheck: 1,
  glucose_treatment: 1,
  alert: 1,
  notification: 1,
};

const edit = (name, { args: { id, personId } }, changes, base) =>
  mutation(name, { id, personId, changes, base });

/** What is timed. */
function writesOf({ personId, medicineId }, now) {
  const takenAt = now.toISOString();
  const pressure = reading(personId, 120, 80, { takenAt });
  const sugar = glucose(personId, 6, takenAt);
  return {
    'a pressure': pressure,
    'a glucose reading': sugar,
    'a dose': mutation(
      'dose.log',
      { id: randomUUID(), personId, medicineId, status: 'given', takenAt },
      takenAt,
    ),
    'an edit of a pressure': edit('bloodPressure.edit', pressure, { notes: 'Seated' }, { notes: '' }),
    'an edit of a glucose reading': edit('glucose.edit', sugar, { value: 7 }, { value: 6 }),
  };
}

async function apply(store, { members }, ...entries) {
  for (const { outcome, message } of await applyPush(store, members[0], entries))
    assert.equal(outcome, 'applied', message);
}

/** Leaves a row in each table, with nothing open: a low that is treated and rechecked, and a crisis that is acknowledged. */
async function firstRecords(store, team) {
  const { personId } = team;
  const medicine = newMedicine(personId, asNeeded(4));
  team.medicineId = medicine.args.id;
  const treatment = { id: randomUUID(), personId, givenAt: minutesAgo(9), what: 'Juice' };
  const low = [glucose(personId, 3.5, minutesAgo(10)), mutation('glucoseTreatment.record', treatment)];
  await apply(
    store,
    team,
    medicine,
    ...low,
    reading(personId, 200, 125),
    ...Object.values(writesOf(team, store.clock())),
  );
  const { rows } = await store.pool.query('select id from alert where person_id = $1', [personId]);
  const acknowledgements = rows.map(({ id }) => mutation('alert.acknowledge', { id, personId }));
  await apply(store, { members: team.members.slice(1) }, ...acknowledgements);
}

/** Copies each person's latest row back over ten years, with a receipt for each copy. */
async function copyBack(sql, table, each) {
  const { fields } = await sql.query(`select * from ${table} limit 0`);
  const timestamptz = 1184;
  const columns = fields.map(({ name, dataTypeID }) => {
    if (name === 'id' || name === 'record_id') return 'gen_random_uuid()';
    return dataTypeID === timestamptz ? `first.${name} - ago` : `first.${name}`;
  });
  const { rowCount } = await sql.query(
    `with copies as (
       insert into ${table} select ${columns}
       from (select distinct on (person_id) * from ${table} order by person_id, ctid desc) as first,
         (select n * interval '3650 days' / $1 as ago from generate_series($1, 1, -1) as n) as times
       order by ago desc returning person_id
     )
     insert into receipt (id, user_id, outcome, received_at)
     select gen_random_uuid(), user_id, 'applied', now() - random() * interval '3650 days'
     from copies join (select distinct on (person_id) person_id, user_id from team_member) as seat using (person_id)
     order by 2, 1`,
    [each],
  );
  return rowCount;
}

async function fill(store, count, people) {
  const { teams } = await storeTeams(store, people, teamSize);
  for (const team of teams) await firstRecords(store, team);
  await inTransaction(store.pool, async (sql) => {
    // Copies of sound rows need no check of their foreign keys.
    await sql.query('set local session_replication_role = replica');
    let stored = 0;
    for (const [table, share] of Object.entries(shares))
      stored += await copyBack(sql, table, (count * share) / 20 / people);
    assert.equal(stored, count);
  });
  await rebuild(store);
  await store.pool.query('vacuum analyze');
  const { rows } = await store.pool.query(
    `select (select count(*)::int from feed) as "feedRows", pg_total_relation_size('feed')::float8 as "feedBytes",
      pg_database_size(current_database())::float8 as bytes`,
  );
  return { store, teams, count, ...rows[0] };
}

/** Gives each site's times, by the name of the write. */
async function timeInTurns(sites, clock, { warmUp, rounds }) {
  const runs = sites.map((site) => ({ ...site, times: {}, made: new Set() }));
  for (let round = 0; round < warmUp + rounds; round += 1) {
    const turn = round % sites[0].teams.length;
    // A person's doses are six hours apart, so that none is a double dose.
    if (turn === 0) clock.aheadMs += 6 * 3_600_000;
    for (const { store, teams, times, made } of round % 2 ? runs : runs.toReversed())
      for (const [name, entry] of Object.entries(writesOf(teams[turn], store.clock()))) {
        const started = performance.now();
        await apply(store, teams[turn], entry);
        times[name] ??= [];
        if (round >= warmUp) times[name].push(performance.now() - started);
        made.add(entry.args.id);
      }
  }
  for (const { store, made } of runs) {
    const { rowCount } = await store.pool.query('select from feed where id = any($1)', [[...made]]);
    assert.equal(rowCount, teamSize * made.size, 'A write is missing from a feed');
  }
  return runs.map(({ times }) => times);
}

export async function run({ tiny, site }) {
  const plan = tiny
    ? { counts: [20, 200], people: 1, warmUp: 0, rounds: 2 }
    : { counts: [1_000, 1_000_000], people: 10, warmUp: 20, rounds: 100 };
  await using opened = new AsyncDisposableStack();
  const cluster = tiny && site ? (await site()).env.DATABASE_URL : (await ownPostgres(opened)).url;
  const clock = { aheadMs: 0 };
  const sites = [];
  for (const count of plan.counts) {
    const { url } = await createDatabase(cluster, 'template0');
    const store = await openStore(url, () => new Date(Date.now() + clock.aheadMs));
    opened.defer(() => store.pool.end());
    sites.push(await fill(store, count, plan.people));
  }
  // Otherwise the filling would still be on its way to the disk.
  if (!tiny) await sites[0].store.pool.query('checkpoint');

  const [small, large] = await timeInTurns(sites, clock, plan);
  const [few, many] = plan.counts.map((count) => count.toLocaleString('en'));
  const { feedRows, feedBytes, bytes } = sites[1];
  console.log(
    `${many} records with their receipts and ${feedRows.toLocaleString('en')} feed rows take ${Math.round(bytes / 2 ** 20)} MB: ${Math.round((bytes - feedBytes) / plan.counts[1])} bytes a record, and ${Math.round(feedBytes / feedRows)} a feed row`,
  );
  for (const name of Object.keys(small)) {
    const [one, other] = [small, large].map((times) => percentile(times[name], 0.5));
    console.log(
      `Writing ${name}, median of ${plan.rounds}: ${milliseconds(one)} with ${few} records stored, ${milliseconds(other)} with ${many}: ${(other / one).toFixed(2)}× (aim: 1.5×)`,
    );
  }
}

if (import.meta.main) await run({ tiny: process.argv.includes('--tiny') });
