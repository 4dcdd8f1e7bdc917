import assert from 'node:assert/strict';
import { selectRows } from '@kith/server/sync/tables';
import { registry } from '@kith/shared/features';
import { addToImport } from '@kith/shared/import/mutations';
import { sameValue } from '@kith/shared/model/merge';
import { removeStamp } from '@kith/shared/visits/places';
import { maySee } from './witness.ts';

export async function readTables({ store }) {
  const tables = new Map();
  for (const entity of registry.entities.values())
    tables.set(entity.name, await selectRows(store.pool, entity, {}));
  return tables;
}

/** Every saved entry got a final answer, or still waits on its phone with the reason. An accepted one exists once. */
export async function checkNothingLostOrDoubled({ saved, witness, devices }, tables) {
  const receipts = new Map(tables.get('receipt').map((receipt) => [receipt.id, receipt]));
  const onPhones = new Map();
  for (const { outbox } of devices)
    for (const entry of await outbox.list('waiting', 'sent', 'refused')) onPhones.set(entry.id, entry);
  const copies = Map.groupBy(
    [...tables].flatMap(([name, rows]) =>
      rows.map((row) => ({ name, id: name === 'deletion' ? row.recordId : row.id })),
    ),
    ({ id }) => id,
  );

  // A place stamp is the one entry that its user can remove without a trace.
  const removed = new Set(
    [...witness.answered.values()]
      .filter(({ name, outcome }) => name === removeStamp.name && outcome === 'applied')
      .map(({ args }) => args.id),
  );

  const typed = new Set([...saved.values()].map(({ args }) => args.id));
  for (const { id, mutation, args, resent } of saved.values()) {
    const answer = witness.answered.get(id);
    assert.ok(answer, `${mutation.name} never reached the server`);
    assert.equal(
      receipts.get(id)?.outcome,
      answer.outcome,
      `${mutation.name} has no receipt to match its answer`,
    );
    const stays = answer.outcome === 'rejected' && !mutation.quiet && !resent;
    assert.equal(
      onPhones.get(id)?.state,
      stays ? 'refused' : undefined,
      `${mutation.name} is in the wrong state on its phone`,
    );
    if (stays) assert.ok(onPhones.get(id).reason.message, 'A refused entry has no reason');
    if (mutation.target || !args.id || resent) continue;
    // Undoing an import erases its readings, and their files with them.
    const undone =
      mutation.name === 'attachment.add' && !typed.has(args.recordId) && !copies.has(args.recordId);
    assert.equal(
      copies.get(args.id)?.length ?? 0,
      answer.outcome === 'applied' && !removed.has(args.id) && !undone ? 1 : 0,
      `${mutation.name} was ${answer.outcome}, but does not exist that often`,
    );
  }

  const alerted = Map.groupBy(tables.get('alert'), ({ recordId }) => recordId);
  for (const [name, rows] of tables) {
    for (const { id, dangerous } of rows) {
      const headlines = (alerted.get(id) ?? []).map(({ headline }) => headline.key);
      assert.ok(!dangerous || headlines.length > 0, `A dangerous ${name} did not alert`);
      assert.equal(new Set(headlines).size, headlines.length, `A ${name} alerted twice for one danger`);
    }
  }
}

/** Once every timer has run out, each one that nothing ended has alerted. Gives how many those are. */
export function checkNoRecheckLapsed(tables) {
  const overdue = tables.get('recheck').filter(({ endedAs }) => endedAs === null);
  for (const { id } of overdue)
    assert.ok(
      tables.get('alert').some(({ recordId }) => recordId === id),
      'An overdue recheck did not alert',
    );
  return overdue.length;
}

const byKey = (rows) => Object.fromEntries(rows.map(({ entity, data }) => [`${entity}/${data.id}`, data]));

export async function checkReplicas({ witness, devices }, tables) {
  for (const device of devices) {
    const seats = await witness.seatsOf(device.user.id);
    const expected = [...tables].flatMap(([entity, rows]) =>
      rows.filter((data) => maySee(device.user.id, seats, entity, data)).map((data) => ({ entity, data })),
    );
    const shown = await device.everything();
    assert.deepEqual(byKey(shown), byKey(expected), 'A replica differs from what its account may see');
    assert.ok(!shown.some(({ unsent }) => unsent), 'A record is still marked unsent');
    for (const { args } of await device.outbox.list('confirmed')) {
      assert.ok(
        !args.personId || seats.has(args.personId),
        'A phone kept a sent entry about someone no longer shared',
      );
    }
  }
}

/** Each value that an accepted mutation gave a field is there still, or in the history, or in a conflict, unless its import was undone. */
export function checkNoValueLost({ witness }, tables) {
  const about = (name) => Map.groupBy(tables.get(name), ({ recordId }) => recordId);
  const [histories, conflicts, deletions] = ['history', 'conflict', 'deletion'].map(about);
  const undone = new Set(tables.get('dataImport').flatMap(({ id, undoneAt }) => (undoneAt ? [id] : [])));
  const removedByUndo = new Set(
    [...witness.answered.values()]
      .filter(({ name, args }) => name === addToImport.name && undone.has(args.id))
      .flatMap(({ args }) => [...args.pressures, ...args.glucose, ...args.ketones].map(({ id }) => id)),
  );
  for (const id of removedByUndo) {
    const left = [...tables].find(([, rows]) => rows.some((row) => row.id === id || row.recordId === id));
    assert.equal(left?.[0], undefined, 'An undone import left a record behind');
  }
  for (const editor of registry.editors.values()) {
    const live = new Map(tables.get(editor.entity.name).map((row) => [row.id, row]));
    for (const { name, args, outcome } of witness.answered.values()) {
      const record =
        live.get(args.id) ??
        deletions.get(args.id)?.find(({ entity }) => entity === editor.entity.name)?.record;
      const creates = !registry.mutations.get(name).target;
      if (outcome !== 'applied' || !(name === editor.edit.name || (creates && record))) continue;
      if (removedByUndo.has(args.id)) continue;
      assert.ok(record, `The record of an applied ${name} is gone`);
      for (const [field, value] of Object.entries(creates ? args : args.changes)) {
        const unchanged = !creates && sameValue(value, args.base[field]);
        if (!(field in editor.fields) || unchanged || (creates && value === null)) continue;
        const held = [
          record[field],
          ...(histories.get(args.id) ?? [])
            .filter(({ before }) => field in before)
            .map(({ before }) => before[field]),
          ...(conflicts.get(args.id) ?? [])
            .filter((one) => one.field === field)
            .map(({ proposed }) => proposed),
        ];
        assert.ok(
          held.some((one) => sameValue(one, value)),
          `A value of ${field} from ${name} was lost`,
        );
      }
    }
  }
}
