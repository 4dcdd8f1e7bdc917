import { t } from '@kith/shared/messages/translate';
import { conflict } from '@kith/shared/model/core-entities';
import { Check, CircleAlert, CloudUpload, Hourglass, Link2Off, type LucideIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { device } from '../../device/device.ts';
import { heldFiles } from '../../device/held-files.ts';
import { useStoreIs } from '../../device/store.ts';
import { useRecords } from '../../device/use-records.ts';
import { isUnsent } from '../../files/database.ts';
import type { Entry } from '../../outbox/entry.ts';
import { discard } from '../../outbox/repair.ts';
import type { Tone } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { formatAge } from '../../ui/format.ts';
import { List, Row, Tile } from '../../ui/list.tsx';
import { LongList } from '../../ui/long-list.tsx';
import { Page } from '../../ui/page.tsx';
import { Section } from '../../ui/section.tsx';
import { Confirm } from '../../ui/sheet.tsx';
import { useRowCount } from '../../ui/step-memory.ts';
import { toast } from '../../ui/toast.tsx';
import { useNow } from '../../ui/use-now.ts';
import { UnsentFiles } from '../attachments/unsent-files.tsx';
import { ConflictRows } from '../entries/conflict-rows.tsx';
import { describeEntry } from './describe-entry.ts';
import { EntrySheet, type Listed, mayDiscard } from './entry-sheet.tsx';
import { useHistoryHidden } from './history-hidden.tsx';
import { RestoredNotice } from './restored-notice.tsx';
import { StatusCard } from './status-card.tsx';
import { StorageSection } from './storage-section.tsx';
import { useEntries } from './use-entries.ts';

const looks: Record<Listed['standing'], { icon: LucideIcon; tone: Tone }> = {
  refused: { icon: CircleAlert, tone: 'warning' },
  blocked: { icon: Link2Off, tone: 'caution' },
  held: { icon: Hourglass, tone: 'caution' },
  waiting: { icon: CloudUpload, tone: 'neutral' },
  sent: { icon: Check, tone: 'good' },
};

const pageSize = 20;

const keyOf = ({ entry }: Listed): string => entry.id;

/** A long one starts short, so that the sections below it are within reach. */
function Entries({
  name,
  listed,
  onOpen,
}: {
  name: string;
  listed: Listed[];
  onOpen(id: string): void;
}): ReactNode {
  const [shown, setShown] = useRowCount(name, pageSize);
  const now = useNow();
  return (
    <>
      <LongList name={name} items={listed.slice(0, shown)} keyOf={keyOf}>
        {({ entry, standing, reason }) => {
          const { title, personName } = describeEntry(entry);
          const detail = (
            <>
              {[personName, formatAge(entry.madeAt, now)].filter(Boolean).join(' · ')}
              {reason && (
                <>
                  <br />
                  {reason}
                </>
              )}
            </>
          );
          return (
            <Row
              picture={<Tile {...looks[standing]} />}
              title={title}
              detail={detail}
              onClick={() => onOpen(entry.id)}
            />
          );
        }}
      </LongList>
      {listed.length > shown && (
        <Button onClick={() => setShown(Infinity)}>
          {t('sync.showMore', { count: listed.length - shown })}
        </Button>
      )}
    </>
  );
}

export function SyncScreen(): ReactNode {
  const listed = useEntries() ?? [];
  const conflicts = useRecords(conflict, { where: { resolvedAt: null } }) ?? [];
  const filesWait = useStoreIs(heldFiles, (files) => files.some(isUnsent));
  const hidden = useHistoryHidden();
  const [openId, setOpenId] = useState<string>();
  const [doomed, setDoomed] = useState<Entry[]>();
  const open = listed.find(({ entry }) => entry.id === openId);
  const {
    waiting = [],
    sent = [],
    attention = [],
  } = Object.groupBy(listed, ({ standing }) =>
    standing === 'waiting' || standing === 'sent' ? standing : 'attention',
  );
  function discardAll(all: Listed[]): ReactNode {
    const entries = all.filter(mayDiscard).map(({ entry }) => entry);
    return (
      entries.length > 1 && (
        <Button kind="quiet" onClick={() => setDoomed(entries)}>
          {t('sync.discardAll')}
        </Button>
      )
    );
  }

  return (
    <Page title={t('sync.title')} back="/more">
      <StatusCard />
      <RestoredNotice waiting={waiting.map(({ entry }) => entry)} />
      {attention.length + conflicts.length > 0 && (
        <Section title={t('sync.attention')} action={discardAll(attention)}>
          {attention.length > 0 && <Entries name="attention" listed={attention} onOpen={setOpenId} />}
          {conflicts.length > 0 && (
            <List>
              <ConflictRows conflicts={conflicts} />
            </List>
          )}
        </Section>
      )}
      <UnsentFiles />
      <Section title={t('sync.waiting')} action={discardAll(waiting)}>
        {waiting.length > 0 ? (
          <Entries name="waiting" listed={waiting} onOpen={setOpenId} />
        ) : (
          <p className="card muted">{t(filesWait ? 'attachment.onlyFilesWait' : 'sync.noneWaiting')}</p>
        )}
      </Section>
      {sent.length > 0 && !hidden && (
        <Section title={t('sync.sent')}>
          <Entries name="sent" listed={sent.toReversed()} onOpen={setOpenId} />
        </Section>
      )}
      <StorageSection />
      {open && !doomed && (
        <EntrySheet
          listed={open}
          onDiscard={() => setDoomed([open.entry])}
          onClose={() => setOpenId(undefined)}
        />
      )}
      {doomed && (
        <Confirm
          title={t('sync.discardTitle', { count: doomed.length })}
          text={t('sync.discardText')}
          action={t('action.discard')}
          onConfirm={() => discard(device().outbox, doomed).catch(() => toast(t('failure.unexpected')))}
          onClose={() => setDoomed(undefined)}
        />
      )}
    </Page>
  );
}
