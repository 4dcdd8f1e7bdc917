import { attachmentArgs, type Target } from '@kith/shared/attachments/entities';
import { safeName } from '@kith/shared/attachments/file-name';
import { FileRefusal } from '@kith/shared/attachments/file-refusal';
import { attachmentLimits } from '@kith/shared/attachments/limits';
import { attachments } from '@kith/shared/features';
import { t } from '@kith/shared/messages/translate';
import { deriveId } from '@kith/shared/model/derive-id';
import { shortName } from '@kith/shared/people/entities';
import { rereadFiles } from '../../device/held-files.ts';
import { call, newId, save } from '../../device/save.ts';
import { Store } from '../../device/store.ts';
import { rememberedPeople } from '../../device/use-records.ts';
import { prepare } from '../../files/prepare.ts';
import type { NewFile } from '../../files/shelf.ts';
import type { Attempt } from '../../ui/form.tsx';
import { shelf } from './sending.ts';

/** How many files are being got ready. */
export const preparing = new Store(0);

let lastTurn: Promise<unknown> = Promise.resolve();

/** One at a time, since a decoded photo is large. It also makes Save wait for a photo that was taken just before. */
function inTurn(work: () => Promise<void>): Promise<void> {
  const turn = lastTurn.then(work).finally(rereadFiles);
  lastTurn = Promise.allSettled([turn]);
  return turn;
}

const reasonOf = (error: unknown): string =>
  error instanceof FileRefusal ? error.message : t('failure.notSaved');

/** The name as it was given, but safe to show. */
export const shownName = ({ name }: File): string => safeName(`${name}.txt`, 'text/plain').slice(0, -4);

export const notAttached = (file: File, error: unknown): string =>
  t('attachment.notAttached', { name: shownName(file), reason: reasonOf(error) });

async function attemptWith(file: File, work: () => Promise<void>): Promise<Attempt> {
  preparing.set(preparing.get() + 1);
  try {
    await inTurn(work);
    return { ok: true };
  } catch (error) {
    return { ok: false, failure: notAttached(file, error) };
  } finally {
    preparing.set(preparing.get() - 1);
  }
}

function queued(target: Target): Target & Pick<NewFile, 'state' | 'draft' | 'personName'> {
  const person = rememberedPeople().find(({ id }) => id === target.personId);
  return { ...target, state: 'waiting', draft: undefined, personName: person && shortName(person) };
}

/** If this fails the file is safe all the same, and is announced when it is sent. */
const announce = (files: NewFile[]): Promise<Attempt> =>
  save(...files.map((file) => call(attachments.add, attachmentArgs.parse(file))));

/**
 * Checks a file, shrinks a photo, and queues it for a record, which may itself be unsent. `ok` means that it is
 * on this device's disk. A failure is a whole sentence that names the file.
 */
export function queueFile(file: File, target: Target): Promise<Attempt> {
  return attemptWith(file, async () => {
    const { described, parts } = await prepare(file);
    const made = { id: newId(), ...described, ...queued(target) };
    await shelf().add(made, parts);
    await announce([made]);
  });
}

/** For a form whose record does not exist yet. Like its typed draft, the file outlasts a reload. */
export function addToDraft(file: File, draft: string, personId: string): Promise<Attempt> {
  return attemptWith(file, async () => {
    const others = (await shelf().list()).filter((one) => one.draft === draft);
    if (others.length >= attachmentLimits.perRecord) throw new FileRefusal('tooManyFiles');
    const { described, parts } = await prepare(file);
    if (others.some(({ hash }) => hash === described.hash)) return;
    await shelf().add(
      { id: newId(), personId, entity: '', recordId: '', ...described, state: 'draft', draft },
      parts,
    );
  });
}

/** Once the form is saved. Each further record gets a copy of its own. What fails stays in the draft. */
export async function attachDraft(draft: string, target: Target, ...further: Target[]): Promise<Attempt> {
  try {
    await inTurn(async () => {
      for (const file of (await shelf().list()).filter((one) => one.draft === draft)) {
        const copies = further.map((to) => ({ ...file, ...queued(to), id: deriveId(file.id, to.recordId) }));
        for (const copy of copies) {
          const [whole, thumbnail] = [
            await shelf().read(file.id, 'file'),
            await shelf().read(file.id, 'thumbnail'),
          ];
          await shelf().add(copy, { file: whole, thumbnail });
        }
        const own = { ...file, ...queued(target), usedAt: Date.now() };
        await shelf().update(() => own, file.id);
        await announce([own, ...copies]);
      }
    });
    return { ok: true };
  } catch (error) {
    return { ok: false, failure: t('attachment.savedWithout', { reason: reasonOf(error) }) };
  }
}
