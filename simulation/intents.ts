import { alert } from '@kith/shared/alerts/entities';
import { checkAnswers } from '@kith/shared/check-ins/asking';
import { questionnaireVersion, versionId } from '@kith/shared/check-ins/entities';
import { attachments, features, registry } from '@kith/shared/features';
import { addToImport } from '@kith/shared/import/mutations';
import { partFields } from '@kith/shared/import/parts';
import { conflict, deletion, teamMember } from '@kith/shared/model/core-entities';
import { pick } from '@kith/shared/model/merge';
import { rights } from '@kith/shared/model/roles';
import { people } from '@kith/shared/people/mutations';
import { askRemoval } from '@kith/shared/removals/mutations';
import { arbitrary } from '../testing/arbitrary.ts';
import { someAnswers } from '../testing/check-ins.ts';
import { intendForDiary, needsDiary } from './appointments.ts';

const editorOf = (mutation) =>
  [...registry.editors.values()].find(({ edit, delete: remove, restore }) =>
    [edit, remove, restore].includes(mutation),
  );

const namesRecord = (field) => field === 'id' || (field.endsWith('Id') && field !== 'personId');

/** Edits are what collide, so they come up often. Any other mutation takes part by being in the registry. */
function weightOf(mutation) {
  if (mutation.permission === 'newPerson') return 0.6;
  // It has a target only for a while after a deletion.
  if (editorOf(mutation)?.restore === mutation) return 10;
  // It comes only after a start, and what it makes has mutations of its own.
  if (mutation === addToImport) return 10;
  // Only a recipient may, and few devices are a recipient's.
  if (['keepOwnClock', 'askRemoval'].includes(mutation.permission)) return 8;
  const contended = editorOf(mutation)?.edit === mutation || mutation === registry.resolveConflict;
  const needed = Object.keys(mutation.args.shape).filter(
    (field) => !(mutation.inVisit && field === 'visitId'),
  );
  return contended ? 3.5 : needed.some(namesRecord) ? 2.5 : 1;
}

const mutationsOf = ({ mutations, editors = [] }) => [
  ...mutations,
  ...editors.flatMap((editor) => [editor.edit, editor.delete, editor.restore]),
];

/** Each seed dwells on a quarter of the features, so that their records meet. Teams change in all. */
export function weightedMutations(seed) {
  const chosen = features.filter((feature, index) => feature === people || (index + seed) % 4 === 0);
  const favoured = new Set([registry.resolveConflict, askRemoval, ...chosen.flatMap(mutationsOf)]);
  return [...registry.mutations.values()].map((mutation) => [
    mutation,
    weightOf(mutation) * (favoured.has(mutation) ? 1 : 0.1),
  ]);
}

/** These answer what someone else has made, and only few may, so chance alone seldom comes to them. */
export const responses = [...registry.mutations.values()]
  .filter(({ permission, target }) => permission === 'keepOwnClock' || target === alert)
  .map((mutation) => [mutation, 1]);

const prefixOf = ({ name }) => name.split('.')[0];

/** What can come after a mutation: another of its kind, or one that names its record. */
export function sequelsOf(last) {
  // Only an import makes a ketone reading.
  const kinds = [prefixOf(last), last === addToImport && 'ketoneReading'];
  return [...registry.mutations.values()]
    .filter((next) => kinds.includes(prefixOf(next)) || `${prefixOf(last)}Id` in next.args.shape)
    .map((next) => [next, weightOf(next)]);
}

const byId = (records) => records.toSorted((a, b) => a.id.localeCompare(b.id));

async function targetsOf(mutation, device, personId) {
  const { target } = mutation;
  if (editorOf(mutation)?.restore === mutation)
    return (await device.records(deletion, { personId, entity: target.name })).map(({ record }) => record);
  return device.records(target, { personId, ...(target === conflict && { resolvedAt: null }) });
}

/** The first record of each kind that can be edited, so that files meet deletions and kinds that not all may see. */
async function holdersOfFiles(device, personId) {
  const holders = [];
  for (const { entity } of registry.editors.values()) {
    const [first] = byId(await device.records(entity, { personId }));
    if (first) holders.push({ entity: entity.name, recordId: first.id });
  }
  return holders;
}

function resolution({ entity, field, proposed, kept }, context) {
  const merged = arbitrary(registry.editors.get(entity).fields[field], field, context);
  return { value: context.random.pick([undefined, proposed, merged]), seen: kept };
}

/** Which answers fit is up to a questionnaire, which no argument's schema can say. */
async function answersTo({ questionnaireId, version }, device, random) {
  const [{ questions = [] } = {}] = await device.records(questionnaireVersion, {
    id: versionId({ questionnaireId, version }),
  });
  return checkAnswers(questions, someAnswers(questions, random)).value;
}

/** What a user of this device might ask of a mutation, given what they can see. Nothing, if it has no target. */
export async function intend(mutation, device, { random, personIds, ownIds }) {
  const context = { random, someId: () => random.pick(ownIds) };
  const seen = await device.records(registry.entities.get('person'));
  // Now and then a device names someone that it was never shown.
  const personId =
    seen.length === 0 || random.chance(0.03)
      ? random.pick(personIds)
      : (seen.find(({ id }) => id === personIds[0] && random.chance(0.7)) ?? random.pick(seen)).id;
  // Screens offer only what a role allows, so most of what it does not is never asked for.
  const [seat] = await device.records(teamMember, { personId, userId: device.user.id });
  if (rights[mutation.permission]?.[seat?.role] === 'no' && random.chance(0.75)) return undefined;
  const args = arbitrary(mutation.args, mutation.name, context);
  if ('personId' in args) args.personId = personId;
  if (needsDiary(mutation)) return intendForDiary(mutation, args, device, random);
  // Most entries are about the last half hour, which is when timers start and doses meet.
  for (const field of Object.keys(args).filter(
    (field) => field.endsWith('At') && args[field] && random.chance(0.7),
  ))
    args[field] = new Date(device.clock() - random.int(0, 30 * 60_000)).toISOString();
  // An argument such as `medicineId` names a record of that kind.
  for (const field of Object.keys(args).filter((field) => field !== 'personId' && args[field])) {
    const entity = registry.entities.get(field.replace(/Id$/, ''));
    if (!entity || !field.endsWith('Id')) continue;
    const where = entity.scope === 'everyone' ? {} : { personId };
    args[field] = random.pick(byId(await device.records(entity, where)).slice(0, 2))?.id;
    if (!args[field] && !(field === 'visitId' && mutation.inVisit)) return undefined;
  }
  // The records that one mutation makes in bulk each have an id of their own.
  for (const item of mutation.bulk ? Object.values(args).flat() : []) if (item?.id) item.id = random.uuid();
  if (args.questionnaireId && args.version && random.chance(0.9)) args.version = 1;
  if (args.questionnaireId && args.answers)
    args.answers = await answersTo({ ...args, version: 1 }, device, random);
  if (mutation === attachments.add) {
    const holder = random.pick(await holdersOfFiles(device, personId));
    return holder && { ...args, ...holder, id: random.uuid() };
  }
  if (!mutation.target) return 'id' in args ? { ...args, id: random.uuid() } : args;

  // Edits go to the same two records, so that they meet.
  const editor = editorOf(mutation);
  const targets = byId(await targetsOf(mutation, device, personId));
  const target = random.pick(editor ? targets.slice(0, 2) : targets);
  if (!target) return undefined;
  if (mutation === addToImport) {
    const ketones = [arbitrary(partFields.ketones.def.element, 'ketones', { random })];
    return { ...args, id: target.id, part: random.int(0, target.parts - 1), ketones };
  }
  if (mutation === registry.resolveConflict)
    return { id: target.id, personId, ...resolution(target, context) };
  if (mutation === editor?.delete)
    return { id: target.id, personId, base: pick(target, Object.keys(editor.fields)) };
  const fitting = target.answers && { answers: await answersTo(target, device, random) };
  if (mutation !== editor?.edit) return { ...args, ...(args.answers && fitting), id: target.id };
  const fields = [
    ...new Set([0, 1].map(() => random.pick(Object.keys(editor.fields).slice(0, random.pick([2, 99]))))),
  ];
  const changes = Object.fromEntries(
    fields.map((field) => [field, fitting?.[field] ?? arbitrary(editor.fields[field], field, context)]),
  );
  return { id: target.id, personId, changes, base: pick(target, fields) };
}
