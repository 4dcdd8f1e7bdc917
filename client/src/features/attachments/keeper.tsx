import { attachment } from '@kith/shared/attachments/entities';
import { registry } from '@kith/shared/features';
import { t } from '@kith/shared/messages/translate';
import { teamMember } from '@kith/shared/model/core-entities';
import { sees } from '@kith/shared/model/registry';
import { Hourglass } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useLocation } from 'wouter';
import { device } from '../../device/device.ts';
import { heldFiles } from '../../device/held-files.ts';
import { useStore, useStoreIs } from '../../device/store.ts';
import { useRecords } from '../../device/use-records.ts';
import { type HeldFile, isUnsent } from '../../files/database.ts';
import { readBattery, waitIn } from '../../files/waits.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { threadPath } from '../thread/thread-link.tsx';
import { fileSender, sendAgainIfLost, sendNow, shelf } from './sending.ts';

function useSending(files: HeldFile[]): void {
  const { waiting, refused } = useStore(device().counts);
  const connection = useStore(device().connection);
  const ids = files.filter(({ state }) => state === 'waiting').map(({ id }) => id);
  // Any of these may be what a file was waiting for.
  const occasion = ids.length > 0 && [ids, waiting, refused, connection].join();
  useEffect(() => {
    if (!occasion) return;
    const listening = new AbortController();
    const send = (): void => void fileSender.send();
    const { signal } = listening;
    navigator.connection?.addEventListener('change', send, { signal });
    void readBattery().then((battery) => {
      for (const event of ['levelchange', 'chargingchange'])
        battery?.addEventListener(event, send, { signal });
    });
    send();
    return () => listening.abort();
  }, [occasion]);
}

/** What the server does not have stays, as an unsent entry does. */
function useForgettingUnshared(files: HeldFile[]): void {
  const seats = useRecords(teamMember, { where: { userId: device().account.id } });
  const live = useStoreIs(device().replica, (status) => status?.position?.phase === 'live');
  useEffect(() => {
    if (!live || !seats) return;
    const goes = (file: HeldFile): boolean => {
      const seat = seats.find(({ personId }) => personId === file.personId);
      return (
        !isUnsent(file) &&
        !(seat && (file.state === 'draft' || sees(registry, seat, attachment, { ...file })))
      );
    };
    if (files.some(goes)) void Promise.allSettled([shelf().update((file) => (goes(file) ? null : file))]);
  }, [live, seats, files]);
}

function useResending(): void {
  const where = { recordedBy: device().account.id, arrivedAt: null, removedAt: null };
  const unarrived = useRecords(attachment, { where });
  const online = useStoreIs(device().connection, (connection) => connection !== 'offline');
  useEffect(() => {
    const ids = unarrived?.filter(({ unsent }) => !unsent).map(({ id }) => id);
    if (online && ids?.length) void Promise.allSettled([sendAgainIfLost(ids)]);
  }, [unarrived, online]);
}

/** Where files are seen, and never over a form or the steps for a danger. */
const noticePaths = ['/', '/sync', threadPath];

/** Sends this device's files and tidies its cache, on every screen. It says so when files are being held back. */
export function Keeper(): ReactNode {
  const files = useStore(heldFiles);
  const [path] = useLocation();
  useSending(files);
  useForgettingUnshared(files);
  useResending();
  return noticePaths.includes(path) && <HeldBack files={files} />;
}

export function HeldBack({ files }: { files: HeldFile[] }): ReactNode {
  const offline = useStoreIs(device().connection, (connection) => connection === 'offline');
  const waits = files.flatMap((file) => (file.state === 'waiting' && waitIn(file.reason?.code)) || []);
  const [wait] = waits;
  if (!wait || offline) return null;
  return (
    <Notice
      tone="caution"
      icon={Hourglass}
      title={t('attachment.waiting', { count: waits.length })}
      role="status"
    >
      <p>{t(`attachment.waits.${wait}`)}</p>
      <div>
        <Button onClick={sendNow}>{t('attachment.sendNow')}</Button>
      </div>
    </Notice>
  );
}
