import { entryPath } from '@kith/shared/alerts/push-message';
import { mayAttach } from '@kith/shared/attachments/rules';
import { registry } from '@kith/shared/features';
import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { createNote } from '@kith/shared/notes/mutations';
import { recordOrder } from '@kith/shared/supply-orders/mutations';
import { FileInput, Info, MessageCircle, NotebookPen, Receipt } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { useLocation } from 'wouter';
import { device } from '../../device/device.ts';
import { useQuery } from '../../device/use-records.ts';
import { forgetShared } from '../../files/shared-files.ts';
import type { Attempt } from '../../ui/form.tsx';
import { formatMoment } from '../../ui/format.ts';
import { List, Row, Tile } from '../../ui/list.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Section } from '../../ui/section.tsx';
import { toast } from '../../ui/toast.tsx';
import { timeOf } from '../entries/entry-row.tsx';
import { handedOver } from '../import/handed-over.ts';
import { importPath } from '../import/paths.ts';
import { outlineOf, outlines } from '../list.ts';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { newOrderPath } from '../supply-orders/paths.ts';
import { threadPath } from '../thread/thread-link.tsx';
import { Failures, failuresOf } from './attach-control.tsx';
import { addToDraft, queueFile } from './queue-file.ts';
import type { Sorted } from './sort-shared.ts';

type Take = (path: string, onFile: (file: File) => Promise<Attempt>) => void;

const listedKinds = outlines.filter(({ summary }) => summary).map(({ entity }) => entity.name);

function RecentEntries({ person, take }: { person: CaredFor; take: Take }): ReactNode {
  const found = useQuery({ entities: listedKinds, where: { personId: person.id }, limit: 30 }) ?? [];
  const recent = found
    .filter(({ entity, data }) => mayAttach(registry, person.seat, entity, data))
    .slice(0, 15);
  if (recent.length === 0) return null;
  return (
    <Section title={t('shared.entry')}>
      <List>
        {recent.map((one) => {
          const [{ entity, data }, kind] = [one, outlineOf(one.entity)];
          const target = { personId: person.id, entity, recordId: data.id };
          return (
            kind && (
              <Row
                key={data.id}
                picture={<Tile icon={kind.icon} tone="neutral" />}
                title={kind.summary?.(data).title}
                detail={`${t(kind.label)} · ${formatMoment(timeOf(one))}`}
                onClick={() => take(entryPath(entity, data.id), (file) => queueFile(file, target))}
              />
            )
          );
        })}
      </List>
    </Section>
  );
}

export function SharePurposes({ person, shared }: { person: CaredFor; shared: Sorted }): ReactNode {
  const { attachable, importable } = shared;
  const [, navigate] = useLocation();
  const [failures, setFailures] = useState<string[]>([]);
  const busy = useRef(false);

  const take: Take = async (path, onFile) => {
    if (busy.current) return;
    busy.current = true;
    let taken = 0;
    const refused = await failuresOf(attachable, async (file) => {
      const attempt = await onFile(file);
      if (attempt.ok) taken += 1;
      return attempt;
    });
    busy.current = taken > 0;
    if (taken === 0) return setFailures(refused);
    await Promise.allSettled([forgetShared(device().account.id)]);
    if (refused.length > 0) toast(refused.join(' '));
    navigate(path, { replace: true });
  };
  const toForm = (path: string, form: string) => (): void =>
    take(pathFor(path, person), (file) => addToDraft(file, `${form}.${person.id}`, person.id));

  function startImport(): void {
    handedOver.set(importable && { file: importable, personId: person.id });
    navigate(pathFor(importPath, person), { replace: true });
  }

  const mayImport = importable && can(person.seat, 'recordReadings');
  if (!mayImport && attachable.length === 0)
    return (
      <Notice tone="neutral" icon={Info}>
        {t('importing.notAllowed')}
      </Notice>
    );
  return (
    <>
      <Failures failures={failures} />
      <Section title={t('shared.what')}>
        <List>
          {mayImport && (
            <Row
              picture={<Tile icon={FileInput} />}
              title={t('shared.import')}
              detail={t('shared.importText')}
              onClick={startImport}
            />
          )}
          {attachable.length > 0 && (
            <Row
              picture={<Tile icon={NotebookPen} />}
              title={t('shared.note')}
              detail={t('note.hint')}
              onClick={toForm('/notes/new', createNote.name)}
            />
          )}
          {attachable.length > 0 && can(person.seat, 'tasksAndMessages') && (
            <Row
              picture={<Tile icon={MessageCircle} />}
              title={t('shared.message')}
              detail={t('shared.messageText')}
              onClick={toForm(threadPath, 'message')}
            />
          )}
          {attachable.length > 0 && !importable && can(person.seat, 'editSupplies') && (
            <Row
              picture={<Tile icon={Receipt} />}
              title={t('shared.receipt')}
              onClick={toForm(newOrderPath, recordOrder.name)}
            />
          )}
        </List>
      </Section>
      {attachable.length > 0 && <RecentEntries person={person} take={take} />}
    </>
  );
}
