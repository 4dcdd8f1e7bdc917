import { t } from '@kith/shared/messages/translate';
import type { Entity } from '@kith/shared/model/entity';
import { type ReactNode, Suspense, useEffect } from 'react';
import { useLocation } from 'wouter';
import { device } from '../device/device.ts';
import { useStore } from '../device/store.ts';
import { useRemembered } from '../device/use-records.ts';
import { useFollowAccount } from '../features/account/use-account.ts';
import { AlertBanner } from '../features/alerts/alert-banner.tsx';
import { Bell, useMarkOpenedAsRead } from '../features/alerts/bell.tsx';
import { UndeliveredAlerts } from '../features/alerts/undelivered-alerts.tsx';
import { useTidyTray } from '../features/alerts/use-tidy-tray.ts';
import { useFollowLanguage } from '../features/language/use-follow-language.ts';
import { features } from '../features/list.ts';
import { renewPush } from '../features/notifications/push.ts';
import { SyncChip } from '../features/sync/sync-chip.tsx';
import { ThreadLink } from '../features/thread/thread-link.tsx';
import { Logo } from '../ui/logo.tsx';
import { toast } from '../ui/toast.tsx';
import { Banners } from './banners.tsx';
import { ErrorBoundary } from './error-boundary.tsx';
import { MainNav } from './main-nav.tsx';
import { Screens } from './screens.tsx';

function useSyncToast(): void {
  const news = useStore(device().news);
  const [, navigate] = useLocation();
  useEffect(() => {
    if (!news) return;
    const parts = [
      news.sent > 0 && t('sync.toastSent', { count: news.sent }),
      news.refused > 0 && t('sync.toastRefused', { count: news.refused }),
    ];
    toast(
      parts.filter(Boolean).join(' '),
      news.refused > 0 ? { label: t('action.review'), run: () => navigate('/sync') } : undefined,
    );
  }, [news, navigate]);
}

const remembered = features.flatMap((feature) => feature.remembered ?? []);

const banners = features
  .flatMap((feature) => feature.banners ?? [])
  .map((Banner, place) => ({ Banner, place }));

function Remember({ entity }: { entity: Entity }): null {
  useRemembered(entity);
  return null;
}

export function Shell(): ReactNode {
  const [path] = useLocation();
  useSyncToast();
  useFollowAccount();
  useFollowLanguage();
  useMarkOpenedAsRead();
  useTidyTray();
  useEffect(() => {
    void renewPush();
    void navigator.storage?.persist?.();
    addEventListener('online', renewPush);
    return () => removeEventListener('online', renewPush);
  }, []);

  return (
    <div className="shell">
      <header className="top-bar">
        <Logo />
        <SyncChip />
        <ThreadLink />
        <Bell />
      </header>
      <MainNav />
      {remembered.map((entity) => (
        <Remember key={entity.name} entity={entity} />
      ))}
      <main>
        <div className="banners stack tight">
          <UndeliveredAlerts />
          <AlertBanner />
          {banners.map(({ Banner, place }) => (
            <Banner key={place} />
          ))}
          <Banners />
        </div>
        <ErrorBoundary key={path}>
          <Suspense>
            <Screens />
          </Suspense>
        </ErrorBoundary>
      </main>
    </div>
  );
}
