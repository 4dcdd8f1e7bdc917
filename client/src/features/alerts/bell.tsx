import { notification } from '@kith/shared/alerts/entities';
import { markRead } from '@kith/shared/alerts/mutations';
import { unreadCounted } from '@kith/shared/alerts/push-message';
import { t } from '@kith/shared/messages/translate';
import { Bell as BellIcon } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Link, useSearchParams } from 'wouter';
import { showOnIcon } from '../../device/icon-count.ts';
import { call, save } from '../../device/save.ts';
import { useRecords } from '../../device/use-records.ts';
import { Count } from '../../ui/badge.tsx';

/** A push may have changed the icon while the page was hidden, so it is put right on coming back. */
function useIconCount(count: number | undefined): void {
  useEffect(() => {
    if (count === undefined) return;
    const show = (): unknown => document.hidden || showOnIcon(count);
    show();
    document.addEventListener('visibilitychange', show);
    return () => document.removeEventListener('visibilitychange', show);
  }, [count]);
}

export function Bell(): ReactNode {
  const unread = useRecords(notification, { where: { readAt: null }, limit: unreadCounted })?.length;
  useIconCount(unread);
  const count = unread ?? 0;
  return (
    <Link
      to="/inbox"
      className="icon-button"
      aria-label={count > 0 ? t('inbox.unread', { count }) : t('inbox.title')}
    >
      <BellIcon size={22} />
      <Count value={count} />
    </Link>
  );
}

/** A tap on a push or on an inbox row arrives with its notification in the address. */
export function useMarkOpenedAsRead(): void {
  const [params, setParams] = useSearchParams();
  const id = params.get('notification');
  useEffect(() => {
    if (!id) return;
    void save(call(markRead, { ids: [id] }));
    setParams((all) => [...all].filter(([name]) => name !== 'notification'), { replace: true });
  }, [id, setParams]);
}
