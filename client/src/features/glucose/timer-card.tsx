import { overdueAt } from '@kith/shared/glucose/assessment';
import type { Recheck } from '@kith/shared/glucose/entities';
import { cancelRecheck } from '@kith/shared/glucose/recheck';
import { t } from '@kith/shared/messages/translate';
import { minuteMs } from '@kith/shared/model/zoned-time';
import { type ReactNode, useState } from 'react';
import { call, saveOrSay } from '../../device/save.ts';
import type { Shown } from '../../device/use-records.ts';
import { Button, LinkButton } from '../../ui/button.tsx';
import { formatCountdown, formatTime } from '../../ui/format.ts';
import { Confirm } from '../../ui/sheet.tsx';
import { toast } from '../../ui/toast.tsx';
import { useNow } from '../../ui/use-now.ts';
import { Telling } from '../alerts/telling.tsx';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { mayRecord } from '../visits/may-record.tsx';
import { glucosePaths } from './paths.ts';

function Controls({
  timer,
  person,
  primary,
}: {
  timer: Recheck;
  person: CaredFor;
  primary: boolean;
}): ReactNode {
  const [asking, setAsking] = useState(false);
  async function cancel(): Promise<void> {
    if (await saveOrSay(call(cancelRecheck, { id: timer.id, personId: person.id })))
      toast(t('recheck.cancelled'));
  }
  return (
    <>
      <LinkButton kind={primary ? 'primary' : 'secondary'} to={pathFor(glucosePaths.record, person)}>
        {t('assessment.recheckNow')}
      </LinkButton>
      <div className="spread">
        <LinkButton kind="quiet" to={pathFor(glucosePaths.timer, person)}>
          {t('recheck.change')}
        </LinkButton>
        <Button kind="quiet" onClick={timer.afterLow ? () => setAsking(true) : cancel}>
          {t('recheck.cancel')}
        </Button>
      </div>
      {asking && (
        <Confirm
          title={t('recheck.cancelTitle')}
          text={t('recheck.cancelText')}
          action={t('recheck.cancel')}
          dismiss={t('recheck.keep')}
          onConfirm={cancel}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}

export function TimerCard({ timer, person }: { timer: Shown<Recheck>; person: CaredFor }): ReactNode {
  const now = useNow(500);
  const leftMs = Date.parse(timer.dueAt) - now;
  const overdue = now >= Date.parse(overdueAt(timer));
  const state = t(overdue ? 'recheck.overdue' : leftMs > 0 ? 'assessment.recheck' : 'recheck.due');
  const onlyHere = timer.receivedAt === null;
  return (
    <section
      className="card stack tight timer"
      aria-label={t('recheck.title')}
      data-due={leftMs <= 0 || undefined}
    >
      <h2>{state}</h2>
      {leftMs > 0 && (
        <p className="figure" role="timer">
          {formatCountdown(leftMs)}
        </p>
      )}
      <p className="unseen" role="status">
        {leftMs > 0 ? t('recheck.left', { count: Math.ceil(leftMs / minuteMs / 5) * 5 }) : state}
      </p>
      <p className="muted small">
        {t('recheck.startedBy', { time: formatTime(timer.dueAt), name: timer.recordedByName })}
      </p>
      {!overdue && (
        <p className="small">
          {onlyHere
            ? t('recheck.notOnServer')
            : t('recheck.willAlert', { time: formatTime(overdueAt(timer)) })}
        </p>
      )}
      {overdue && onlyHere && <Telling person={person} />}
      {mayRecord(person) && <Controls timer={timer} person={person} primary={leftMs <= 0} />}
    </section>
  );
}
