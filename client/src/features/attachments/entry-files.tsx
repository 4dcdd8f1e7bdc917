import { type Attachment, attachment } from '@kith/shared/attachments/entities';
import { attachmentLimits } from '@kith/shared/attachments/limits';
import { mayAttach } from '@kith/shared/attachments/rules';
import { registry } from '@kith/shared/features';
import { t } from '@kith/shared/messages/translate';
import type { Row as Stored } from '@kith/shared/model/entity';
import type { ReactNode } from 'react';
import { heldFiles } from '../../device/held-files.ts';
import { useStore } from '../../device/store.ts';
import { useRecords } from '../../device/use-records.ts';
import { Button } from '../../ui/button.tsx';
import type { Attempt } from '../../ui/form.tsx';
import { formatMoment } from '../../ui/format.ts';
import { List, Row } from '../../ui/list.tsx';
import { Section } from '../../ui/section.tsx';
import type { CaredFor } from '../people/use-people.ts';
import { AttachControl } from './attach-control.tsx';
import { FileTiles, restoreFile, useMayCorrect } from './file-tiles.tsx';
import { HeldBack } from './keeper.tsx';
import { preparing, queueFile } from './queue-file.ts';

function Removed({ file, person, room }: { file: Attachment; person: CaredFor; room: boolean }): ReactNode {
  const { name, removedAt, removedByName, arrivedAt } = file;
  const restorable = useMayCorrect({ file, person }) && arrivedAt !== null && room;
  return (
    <Row
      title={name}
      detail={t('attachment.removedBy', { name: removedByName ?? '', when: formatMoment(removedAt ?? '') })}
      after={
        restorable && (
          <Button kind="quiet" onClick={() => restoreFile(file)}>
            {t('action.restore')}
          </Button>
        )
      }
    />
  );
}

/** The files of one record of any kind, and the way to add one. */
export function EntryFiles({
  entity,
  record,
  person,
}: {
  entity: string;
  record: Stored;
  person: CaredFor;
}): ReactNode {
  const target = { personId: person.id, entity, recordId: record.id };
  const files = useRecords(attachment, { where: target }) ?? [];
  const held = useStore(heldFiles).filter(({ recordId }) => recordId === record.id);
  const removed = files.filter(({ removedAt }) => removedAt);
  const room = attachmentLimits.perRecord - (files.length - removed.length);
  const allowed = mayAttach(registry, person.seat, entity, record);
  if (files.length === 0 && !allowed) return null;

  const add = async (file: File): Promise<Attempt> =>
    preparing.get() < room ? queueFile(file, target) : { ok: false, failure: t('refusal.tooManyFiles') };
  return (
    <Section title={t('attachment.title')}>
      <FileTiles files={files} person={person} />
      <HeldBack files={held} />
      {allowed && <AttachControl onFile={add} />}
      {removed.length > 0 && (
        <details>
          <summary>{t('attachment.removed', { count: removed.length })}</summary>
          <List>
            {removed.map((file) => (
              <Removed key={file.id} file={file} person={person} room={room > 0} />
            ))}
          </List>
        </details>
      )}
    </Section>
  );
}
