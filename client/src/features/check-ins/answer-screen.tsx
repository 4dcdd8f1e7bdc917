import { type CheckIn, checkIn } from '@kith/shared/check-ins/entities';
import { answerCheckIn, skipCheckIn } from '@kith/shared/check-ins/mutations';
import { t } from '@kith/shared/messages/translate';
import type { Values } from '@kith/shared/model/merge';
import { FileQuestion, Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { call, save, saveOrSay } from '../../device/save.ts';
import { useRecord, useSteady } from '../../device/use-records.ts';
import { Button } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import type { Attempt } from '../../ui/form.tsx';
import { formatMoment } from '../../ui/format.ts';
import { Notice } from '../../ui/notice.tsx';
import { goBack, Page } from '../../ui/page.tsx';
import { toast } from '../../ui/toast.tsx';
import { useOnScreen } from '../people/person-page.tsx';
import { usePerson } from '../people/use-people.ts';
import { IfMayRecord } from '../visits/may-record.tsx';
import { AnswersForm } from './answers-form.tsx';

function Answering({ opened }: { opened: CheckIn }): ReactNode {
  const { id, personId, questionnaireId, version, state } = opened;
  async function submit(values: Values): Promise<Attempt> {
    const attempt = await save({ mutation: answerCheckIn, args: { id, personId, ...values } });
    if (attempt.ok) {
      toast(t('checkIn.saved'));
      goBack('/');
    }
    return attempt;
  }
  async function skip(): Promise<void> {
    if (!(await saveOrSay(call(skipCheckIn, { id, personId })))) return;
    toast(t('checkIn.skippedToast'));
    goBack('/');
  }
  return (
    <>
      {state === 'answered' ? (
        <Notice tone="caution" icon={Info} role="status">
          {t('checkIn.alreadyAnswered', { name: opened.recordedByName })}
        </Notice>
      ) : (
        <p className="muted">{t('checkIn.openedWhen', { when: formatMoment(opened.openedAt) })}</p>
      )}
      <AnswersForm
        personId={personId}
        initial={{ questionnaireId, version }}
        draft={`${answerCheckIn.name}.${id}`}
        submitLabel={t('checkIn.save')}
        onSubmit={submit}
      >
        {state === 'waiting' && (
          <Button kind="quiet" onClick={skip}>
            {t('checkIn.skip')}
          </Button>
        )}
      </AnswersForm>
    </>
  );
}

export function AnswerScreen(): ReactNode {
  const found = useRecord(checkIn, useParams().id ?? '');
  // The form stays if someone deletes the check-in meanwhile, since its answers are still kept.
  const opened = useSteady(found ?? undefined);
  const person = usePerson(opened?.personId);
  useOnScreen(person?.id);
  return (
    <Page title={opened?.title ?? t('checkIn.title')} person={person} back="/" focused={person && true}>
      {opened && person ? (
        <IfMayRecord person={person}>
          <Answering key={opened.id} opened={opened} />
        </IfMayRecord>
      ) : (
        found === null && (
          <EmptyState icon={FileQuestion} title={t('entry.missing')} text={t('entry.missingText')} />
        )
      )}
    </Page>
  );
}
