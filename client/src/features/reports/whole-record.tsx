import { t } from '@kith/shared/messages/translate';
import { shortName } from '@kith/shared/people/entities';
import type { Order } from '@kith/shared/reports/order';
import type { ReactNode } from 'react';
import { device } from '../../device/device.ts';
import { api } from '../../device/session.ts';
import { attemptCall } from '../../network/attempt.ts';
import type { Attempt } from '../../ui/form.tsx';
import { Section } from '../../ui/section.tsx';
import { ExportFiles } from '../attachments/export-files.tsx';
import type { CaredFor } from '../people/use-people.ts';
import { gapIn } from './copy-notice.tsx';
import { Maker } from './maker.tsx';

export function WholeRecord({ person }: { person: CaredFor }): ReactNode {
  const onOrder = (place: (order: Order) => void): Promise<Attempt> =>
    attemptCall(async (): Promise<Attempt> => {
      const status = device().replica.get();
      // Part of a record must never pass for the whole of it.
      if (gapIn(status) || !status?.position) return { ok: false, failure: t('report.recordIncomplete') };
      await api.reports.allowWholeRecord.mutate({ personId: person.id });
      const [syncedAt, madeAt] = [status.position.contactAt, new Date().toISOString()];
      place({ kind: 'record', person, seat: person.seat, syncedAt, madeAt });
      return { ok: true };
    });
  return (
    <Section title={t('report.record')}>
      <div className="card stack">
        <p className="muted small">{t('report.recordText', { name: shortName(person) })}</p>
        <Maker kind="record" onOrder={onOrder} />
        <ExportFiles personId={person.id} />
      </div>
    </Section>
  );
}
