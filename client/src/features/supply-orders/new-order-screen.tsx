import { t } from '@kith/shared/messages/translate';
import type { Values } from '@kith/shared/model/merge';
import { can } from '@kith/shared/model/permission';
import { dateIn } from '@kith/shared/model/zoned-time';
import { recordOrder } from '@kith/shared/supply-orders/mutations';
import { Camera, Image } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { newId, save } from '../../device/save.ts';
import { FileButton } from '../../ui/file-button.tsx';
import type { Attempt } from '../../ui/form.tsx';
import { goBack } from '../../ui/page.tsx';
import { toast } from '../../ui/toast.tsx';
import { PersonPage } from '../people/person-page.tsx';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { suppliesPath } from '../supplies/paths.ts';
import { OrderForm } from './order-form.tsx';
import { ReadingNotice } from './reading-notice.tsx';
import { useReading } from './use-reading.ts';

function NewOrder({ person }: { person: CaredFor }): ReactNode {
  const [id] = useState(newId);
  const [photo, setPhoto] = useState<Blob>();
  const reading = useReading(person);
  const read = reading.state?.outcome === 'read' ? reading.state.order : {};

  function take(file: File): void {
    setPhoto(file);
    reading.start(file);
  }
  async function submit(values: Values): Promise<Attempt> {
    const attempt = await save({ mutation: recordOrder, args: { ...values, id, personId: person.id } });
    if (attempt.ok) {
      toast(t('supplyOrder.saved'));
      goBack(pathFor(suppliesPath, person));
    }
    return attempt;
  }

  return (
    <>
      {!photo && (
        <div className="card stack tight">
          <strong>{t('receiptPhoto.title')}</strong>
          <p className="muted small">{t('receiptPhoto.text')}</p>
          <div className="inline">
            <FileButton icon={Camera} accept="image/*" capture="environment" onFile={take}>
              {t('receiptPhoto.take')}
            </FileButton>
            <FileButton icon={Image} accept="image/*" onFile={take}>
              {t('receiptPhoto.choose')}
            </FileButton>
          </div>
        </div>
      )}
      {photo && <ReadingNotice reading={reading} onRetry={() => reading.start(photo)} />}
      <OrderForm
        personId={person.id}
        initial={photo ? read : { orderedOn: dateIn(person.timeZone, new Date().toISOString()) }}
        draft={`${recordOrder.name}.${person.id}`}
        submitLabel={t('action.save')}
        onSubmit={submit}
      />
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
