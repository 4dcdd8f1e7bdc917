import { Refusal } from '../model/refusal.ts';
import type { Transaction } from '../model/transaction.ts';
import { dayMs, later } from '../model/zoned-time.ts';
import { type CheckIn, checkIn, questionnaire, questionnaireVersion, versionId } from './entities.ts';

const waitsForMs = 7 * dayMs;

type Opening = Pick<CheckIn, 'id' | 'personId' | 'questionnaireId' | 'openedBy'> &
  Partial<Pick<CheckIn, 'version' | 'openedByName' | 'openedAt'>>;

/** A device names the version that it showed, which holds whatever was published or retired meanwhile. */
async function versionFor(tx: Transaction, { questionnaireId, version }: Opening): Promise<string> {
  const found = await tx.find(questionnaire, questionnaireId);
  if (!found || (version ?? 1) > found.version) throw new Refusal('unknownQuestionnaire');
  if (found.retired && version === undefined) throw new Refusal('retiredQuestionnaire');
  return versionId({ questionnaireId, version: version ?? found.version });
}

/** A scheduled check-in takes the place of the last one, which can still be answered but no longer waits. */
async function supersede(tx: Transaction, questionnaireId: string): Promise<void> {
  for (const { id } of await tx.list(checkIn, { questionnaireId, state: 'waiting', openedBy: 'schedule' }))
    await tx.update(checkIn, id, { state: 'missed', nextDueAt: null });
}

/** The one way that a check-in begins. On the server its notification follows from the new record. */
export async function openCheckIn(tx: Transaction, opening: Opening): Promise<CheckIn> {
  const { id, personId, openedBy, openedByName = tx.actor.name, openedAt = tx.occasion.madeAt } = opening;
  const { questionnaireId, version, title } = await tx.get(
    questionnaireVersion,
    await versionFor(tx, opening),
  );
  if (openedBy === 'schedule') await supersede(tx, questionnaireId);
  await tx.create(checkIn, {
    id,
    personId,
    questionnaireId,
    version,
    title,
    openedBy,
    openedByName,
    openedAt,
    state: 'waiting',
    answers: {},
    score: null,
    answeredAt: null,
    repeatsId: null,
    listedAt: openedAt,
    nextDueAt: later(tx.now, waitsForMs),
    ...tx.stamp,
  });
  return tx.get(checkIn, id);
}
