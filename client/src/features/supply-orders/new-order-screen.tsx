import { photoType } from '@kith/shared/attachments/file-types';
import { t } from '@kith/shared/messages/translate';
import type { Values } from '@kith/shared/model/merge';
import { can } from '@kith/shared/model/permission';
import { dateIn } from '@kith/shared/model/zoned-time';
import { supplyOrder } from '@kith/shared/supply-orders/entities';
import { recordOrder } from '@kith/shared/supply-orders/mutations';
import { type ReactNode, useState } from 'react';
import { newId, save } from '../../device/save.ts';
import type { HeldFile } from '../../files/database.ts';
import type { Attempt } from '../../ui/form.tsx';
import { goBack } from '../../ui/page.tsx';
import { toast } from '../../ui/toast.tsx';
import { AttachControl } from '../attachments/attach-control.tsx';
import { DraftList, draftFiles, useDraftFiles } from '../attachments/draft-files.tsx';
import { Photo } from '../attachments/file-view.tsx';
import { addToDraft } from '../attachments/queue-file.ts';
import { usePart } from '../attachments/use-part.ts';
import { PersonPage } from '../people/person-page.tsx';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { suppliesPath } from '../supplies/paths.ts';
import { OrderForm } from './order-form.tsx';
import { ReadingNotice } from './reading-notice.tsx';
import { useReading } from './use-reading.ts';

function Receipt({ file }: { file: HeldFile }): ReactNode {
  const loaded = usePart(file, 'file', false);
  return loaded && 'address' in loaded && <Photo address={loaded.address} name={t('receiptPhoto.label')} />;
}

function NewOrder({ person }: { person: CaredFor }): ReactNode {
  const [[id], personId] = [useState(newId), person.id];
  const draft = `${recordOrder.name}.${personId}`;
  const files = useDraftFiles(draft);
  const photos = files.filter(({ type }) => type === photoType);
  const reading = useReading(
    person,
    photos.map((photo) => photo.id),
  );

  async function submit(values: Values): Promise<Attempt> {
    const attempt = await save({ mutation: recordOrder, args: { ...values, id, personId } });
    if (!attempt.ok) return attempt;
    if (await draftFiles.attach(draft, supplyOrder.name, [{ id, personId }])) toast(t('supplyOrder.saved'));
    goBack(pathFor(suppliesPath, person));
    return attempt;
  }

  return (
    <>
      <div className="stack tight">
        {files.length === 0 && (
          <>
            <h2>{t('receiptPhoto.title')}</h2>
            <p className="muted">{t('receiptPhoto.text')}</p>
          </>
        )}
        <DraftList files={files} />
        <AttachControl onFile={(file) => addToDraft(file, draft, personId)} />
      </div>
      <ReadingNotice {...reading} />
      <OrderForm
        personId={personId}
        initial={
          photos.length > 0 ? reading.order : { orderedOn: dateIn(person.timeZone, new Date().toISOString()) }
        }
        draft={draft}
        submitLabel={t('action.save')}
        onSubmit={submit}
      >
        {photos.map((photo) => (
          <Receipt key={photo.id} file={photo} />
        ))}
      </OrderForm>
    </>
  );
}

export function NewOrderScreen(): ReactNode {
  return (
    <PersonPage title={t('supplyOrder.new')} back={suppliesPath} focused>
      {(person) =>
        can(person.seat, 'editSupplies') ? <NewOrder person={person} /> : <p>{t('refusal.notAllowed')}</p>
      }
    </PersonPage>
  );
}
