import type { Connected } from '@kith/shared/drive/status';
import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { HardDrive, TriangleAlert } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { api } from '../../device/session.ts';
import { useKept } from '../../device/use-kept.ts';
import { Button } from '../../ui/button.tsx';
import { formatMoment } from '../../ui/format.ts';
import { Notice } from '../../ui/notice.tsx';
import { Problem } from '../../ui/problem.tsx';
import { Facts, Section } from '../../ui/section.tsx';
import { toast } from '../../ui/toast.tsx';
import { useRequests } from '../channels/channel-card.tsx';
import { usePerson } from '../people/use-people.ts';
import { useDrive } from './use-drive.ts';

async function connect(personId: string): Promise<void> {
  location.assign((await api.drive.connect.mutate({ personId })).url);
}

async function disconnect(personId: string): Promise<void> {
  await api.drive.disconnect.mutate({ personId });
  toast(t('drive.disconnected'));
}

function Connection({ drive, mayConnect }: { drive: Connected; mayConnect: boolean }): ReactNode {
  const { state, email, connectedBy, connectedAt, lastUpload } = drive;
  const dated = (what: string, at: string): string => t('drive.andWhen', { what, when: formatMoment(at) });
  const facts = [
    { label: t('drive.whose'), value: t('drive.folderOf', { email }) },
    { label: t('drive.connectedBy'), value: dated(connectedBy, connectedAt) },
    {
      label: t('drive.lastUpload'),
      value: lastUpload ? dated(lastUpload.name, lastUpload.at) : t('drive.noUpload'),
    },
  ];
  return (
    <>
      {state === 'lapsed' && (
        <Notice tone="caution" icon={TriangleAlert} title={t('drive.lapsed')} role="status">
          <p>{t(mayConnect ? 'drive.lapsedText' : 'drive.lapsedAsk')}</p>
        </Notice>
      )}
      <Facts facts={facts} />
    </>
  );
}

function Status({ personId }: { personId: string }): ReactNode {
  const status = useDrive(personId);
  const { busy, failure, send } = useRequests(status);
  const mayConnect = can(usePerson(personId)?.seat, 'connectDrive');
  const drive = status.value;
  const unknown = status.failure?.unreachable ? t('drive.offline') : status.failure?.message;
  // Offline, a server that has no Drive must not seem to have one.
  const [wasSetUp, keepSetUp] = useKept<boolean>('driveSetUp');
  const setUp = drive ? drive.state !== 'notSetUp' : wasSetUp;
  useEffect(() => {
    if (setUp !== wasSetUp) keepSetUp(setUp);
  });
  if (!setUp || (!drive && !unknown)) return null;

  return (
    <Section title={t('drive.title')}>
      <div className="card stack">
        {!drive && <p className="muted">{unknown}</p>}
        {drive?.state === 'none' && <p className="muted">{t(mayConnect ? 'drive.about' : 'drive.none')}</p>}
        {drive && 'email' in drive && <Connection drive={drive} mayConnect={mayConnect} />}
        {drive && mayConnect && (
          <div className="inline">
            {drive.state !== 'connected' && (
              <Button icon={HardDrive} disabled={busy} onClick={() => send(() => connect(personId))}>
                {t(drive.state === 'lapsed' ? 'drive.reconnect' : 'drive.connect')}
              </Button>
            )}
            {drive.state !== 'none' && (
              <Button kind="quiet" disabled={busy} onClick={() => send(() => disconnect(personId))}>
                {t('drive.disconnect')}
              </Button>
            )}
          </div>
        )}
        <Problem text={failure} />
      </div>
    </Section>
  );
}

/** A section for everyone in the team. It is absent where the server has no Drive set up. */
export function DriveStatus({ personId }: { personId: string }): ReactNode {
  return <Status key={personId} personId={personId} />;
}
