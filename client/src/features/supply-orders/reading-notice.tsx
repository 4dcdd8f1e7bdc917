import { t } from '@kith/shared/messages/translate';
import { CloudOff, Hourglass, Info, ScanText } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import type { ReceiptReading } from './use-reading.ts';

export function ReadingNotice({ state, order, stop, again }: ReceiptReading): ReactNode {
  const retry = <Button onClick={again}>{t('receiptPhoto.again')}</Button>;
  switch (state) {
    case undefined:
      return null;
    case 'stopped':
      return retry;
    case 'fetching':
    case 'reading':
      return (
        <Notice tone="neutral" icon={Hourglass} role="status">
          <p>{t(`receiptPhoto.${state}`)}</p>
          <div>
            <Button onClick={stop}>{t('receiptPhoto.stop')}</Button>
          </div>
        </Notice>
      );
    case 'read':
      return (
        <Notice tone="accent" icon={ScanText} role="status">
          {t(Object.values(order).includes(undefined) ? 'receiptPhoto.partly' : 'receiptPhoto.read')}
        </Notice>
      );
    case 'unreadable':
      return (
        <Notice tone="caution" icon={Info} role="status">
          {t('receiptPhoto.unreadable')}
        </Notice>
      );
    case 'noReader':
      return (
        <Notice tone="caution" icon={CloudOff} role="status">
          <p>{t('receiptPhoto.noReader')}</p>
          <div>{retry}</div>
        </Notice>
      );
  }
}
