import { checkIn, type QuestionnaireVersion } from '@kith/shared/check-ins/entities';
import { openByHand, recordCheckIn } from '@kith/shared/check-ins/mutations';
import { t } from '@kith/shared/messages/translate';
import type { Values } from '@kith/shared/model/merge';
import { ClipboardList } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLocation, useParams } from 'wouter';
import { call, newId, save, saveOrSay } from '../../device/save.ts';
import { useRecords } from '../../device/use-records.ts';
import { Button } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import type { Attempt } from '../../ui/form.tsx';
import { List, Row, Tile } from '../../ui/list.tsx';
import { goBack } from '../../ui/page.tsx';
import { toast } from '../../ui/toast.tsx';
import { PersonPage } from '../people/person-page.tsx';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { IfMayRecord } from '../visits/may-record.tsx';
import { AnswersForm } from './answers-form.tsx';
import { checkInPaths } from './paths.ts';
import { useQuestionnaires, useVersion } from './use-questionnaires.ts';

/** One that is waiting already is answered, and not opened a second time. */
function Choose({ person }: { person: CaredFor }): ReactNode {
  const [, navigate] = useLocation();
  const offered = useQuestionnaires()?.filter(({ retired }) => !retired);
  const waiting = useRecords(checkIn, { where: { personId: person.id, state: 'waiting' } });
  if (!offered || !waiting) return null;
  if (offered.length === 0)
    return (
      <EmptyState icon={ClipboardList} title={t('questionnaire.none')} text={t('questionnaire.noneText')} />
    );
  return (
    <List>
      {offered.map(({ id, title, version }) => {
        const open = waiting.find(({ questionnaireId }) => questionnaireId === id);
        const path = open ? checkInPaths.answer(open.id) : pathFor(checkInPaths.record(id, version), person);
        return (
          <Row
            key={id}
            picture={<Tile icon={ClipboardList} />}
            title={title}
            detail={open && t('checkIn.state.waiting')}
            onClick={() => navigate(path, { replace: true })}
          />
        );
      })}
    </List>
  );
}

export function ChooseScreen(): ReactNode {
  return (
    <PersonPage title={t('checkIn.which')} back="/" focused>
      {(person) => (
        <IfMayRecord person={person}>
          <Choose person={person} />
        </IfMayRecord>
      )}
    </PersonPage>
  );
}

function Recording({ personId, asked }: { personId: string; asked: QuestionnaireVersion }): ReactNode {
  const [id] = useState(newId);
  const opening = { id, personId, questionnaireId: asked.questionnaireId, version: asked.version };
  function leave(message: string): void {
    toast(message);
    goBack('/');
  }
  async function submit(values: Values): Promise<Attempt> {
    const attempt = await save({ mutation: recordCheckIn, args: { ...opening, ...values } });
    if (attempt.ok) leave(t('checkIn.saved'));
    return attempt;
  }
  async function leaveWaiting(): Promise<void> {
    if (await saveOrSay(call(openByHand, opening))) leave(t('checkIn.leftWaiting'));
  }
  return (
    <AnswersForm
      personId={personId}
      initial={opening}
      draft={`${recordCheckIn.name}.${personId}.${asked.id}`}
      submitLabel={t('checkIn.save')}
      onSubmit={submit}
    >
      <Button kind="quiet" onClick={leaveWaiting}>
        {t('checkIn.leaveWaiting')}
      </Button>
    </AnswersForm>
  );
}

/** The address names the version, so that a draft keeps its questions whatever is published. */
export function RecordScreen(): ReactNode {
  const { questionnaireId = '', version } = useParams();
  const asked = useVersion({ questionnaireId, version: Number(version) });
  return (
    <PersonPage title={asked?.title ?? t('checkIn.title')} back="/" focused>
      {(person) => (
        <IfMayRecord person={person}>
          {asked && <Recording personId={person.id} asked={asked} />}
          {asked === null && <p>{t('checkIn.noQuestions')}</p>}
        </IfMayRecord>
      )}
    </PersonPage>
  );
}
