import { t } from '@kith/shared/messages/translate';
import { conflict } from '@kith/shared/model/core-entities';
import {
  CloudAlert,
  CloudCheck,
  CloudOff,
  CloudUpload,
  type LucideIcon,
  RefreshCw,
  SignalLow,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { device } from '../../device/device.ts';
import { useUnsent } from '../../device/held-files.ts';
import { useStore } from '../../device/store.ts';
import { useRecords } from '../../device/use-records.ts';
import { Badge, type Tone } from '../../ui/badge.tsx';

interface SyncState {
  icon: LucideIcon;
  text: string;
  tone: Tone;
  /** Nothing needs saying, so the top bar shows only the icon. */
  calm?: true;
}

/** The one thing most worth knowing. "Up to date" needs an empty queue and an answer from the server. */
export function useSyncState(): SyncState {
  const { waiting, refused } = useUnsent();
  const connection = useStore(device().connection);
  const lapsed = useStore(device().signInLapsed);
  const replica = useStore(device().replica);
  const attention = refused + (useRecords(conflict, { where: { resolvedAt: null } })?.length ?? 0);
  const offline = connection === 'offline';
  if (attention > 0)
    return { icon: CloudAlert, text: t('sync.toCheck', { count: attention }), tone: 'warning' };
  if (waiting > 0)
    return {
      icon: offline ? CloudOff : CloudUpload,
      text: t('sync.waitingCount', { count: waiting }),
      tone: 'caution',
    };
  if (offline) return { icon: CloudOff, text: t('connection.offline'), tone: 'neutral' };
  if (lapsed || replica?.storageFailing) return { icon: CloudAlert, text: t('sync.paused'), tone: 'caution' };
  if (connection === 'poor') return { icon: SignalLow, text: t('connection.poor'), tone: 'neutral' };
  if (!connection || replica?.position?.phase !== 'live')
    return { icon: RefreshCw, text: t('sync.checking'), tone: 'neutral', calm: true };
  return { icon: CloudCheck, text: t('sync.upToDate'), tone: 'good', calm: true };
}

export function SyncChip(): ReactNode {
  const { icon: Icon, text, tone, calm } = useSyncState();
  return (
    <Link to="/sync" className="sync-chip" aria-label={t('sync.chip', { state: text })}>
      {calm ? (
        <Icon size={22} />
      ) : (
        <Badge tone={tone} icon={Icon}>
          {text}
        </Badge>
      )}
    </Link>
  );
}
