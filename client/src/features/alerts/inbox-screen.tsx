import { notification } from '@kith/shared/alerts/entities';
import { markRead, markReadLimit } from '@kith/shared/alerts/mutations';
import { notificationPath } from '@kith/shared/alerts/push-message';
import { t } from '@kith/shared/messages/translate';
import { readNotification } from '@kith/shared/notifications/words';
import { Bell, Check, Dot, OctagonAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { call, saveOrSay } from '../../device/save.ts';
import { useRecords } from '../../device/use-records.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { formatMoment } from '../../ui/format.ts';
import { Row, Tile } from '../../ui/list.tsx';
import { byId, LongList } from '../../ui/long-list.tsx';
import { Page } from '../../ui/page.tsx';

function read(ids: string[]): void {
  const parts = Array.from({ length: Math.ceil(ids.length / markReadLimit) }, (_, part) =>
    ids.slice(part * markReadLimit, (part + 1) * markReadLimit),
  );
  void saveOrSay(...parts.map((part) => call(markRead, { ids: part })));
}

export function InboxScreen(): ReactNode {
  const all = useRecords(notification);
  const unread = all?.filter(({ readAt }) => !readAt).map(({ id }) => id) ?? [];
  return (
    <Page
      title={t('inbox.title')}
      back="/"
      action={
        unread.length > 0 && (
          <Button kind="quiet" onClick={() => read(unread)}>
            {t('inbox.markAll')}
          </Button>
        )
      }
    >
      {all?.length === 0 && <EmptyState icon={Bell} title={t('inbox.none')} text={t('inbox.noneText')} />}
      {all && all.length > 0 && (
        <LongList name="inbox" items={all} keyOf={byId}>
          {(one) => (
            <Row
              to={notificationPath(one)}
              picture={
                <Tile
                  icon={one.alertId ? OctagonAlert : Bell}
                  tone={one.alertId && !one.readAt ? 'danger' : 'neutral'}
                />
              }
              title={readNotification(one).title}
              badges={
                !one.readAt && (
                  <Badge tone="accent" icon={Dot}>
                    {t('inbox.new')}
                  </Badge>
                )
              }
              detail={
                <>
                  {readNotification(one).body}
                  <br />
                  {formatMoment(one.createdAt)}
                </>
              }
              after={
                !one.readAt && (
                  <IconButton icon={Check} label={t('inbox.markRead')} onClick={() => read([one.id])} />
                )
              }
            />
          )}
        </LongList>
      )}
    </Page>
  );
}
