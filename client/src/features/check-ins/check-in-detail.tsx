import { entryPath } from '@kith/shared/alerts/push-message';
import { titleOf } from '@kith/shared/check-ins/built-in';
import { type CheckIn, checkIn } from '@kith/shared/check-ins/entities';
import { scoreRange } from '@kith/shared/check-ins/score';
import { t } from '@kith/shared/messages/translate';
import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { Redirect } from 'wouter';
import { type Shown, useRecords } from '../../device/use-records.ts';
import { LinkButton } from '../../ui/button.tsx';
import { formatMoment, formatNumber } from '../../ui/format.ts';
import { List, Row, Tile } from '../../ui/list.tsx';
import { Facts } from '../../ui/section.tsx';
import { Marks } from '../entries/marks.tsx';
import { usePerson } from '../people/use-people.ts';
import { mayRecord } from '../visits/may-record.tsx';
import { answerFacts } from './answer-facts.tsx';
import { checkInPaths } from './paths.ts';
import { useVersion } from './use-questionnaires.ts';
import { Outcome } from './words.tsx';

function OtherAnswers({ record: { id, personId, repeatsId } }: { record: CheckIn }): ReactNode {
  const first = useRecords(checkIn, { where: { id: repeatsId ?? id } }) ?? [];
  const repeats = useRecords(checkIn, { where: { personId, repeatsId: repeatsId ?? id } }) ?? [];
  const others = [...first, ...repeats].filter((other) => other.id !== id);
  if (others.length === 0) return null;
  return (
    <List>
      {others.map((other) => (
        <Row
          key={other.id}
          to={entryPath(checkIn.name, other.id)}
          picture={<Tile icon={Copy} tone="neutral" />}
          title={t('checkIn.alsoAnswered', { name: other.recordedByName })}
          badges={<Outcome {...other} />}
          detail={formatMoment(other.listedAt)}
        />
      ))}
    </List>
  );
}

export function CheckInDetail({ record }: { record: Shown<CheckIn> }): ReactNode {
  const { id, state, score, answers, openedBy, openedByName: name, openedAt, version } = record;
  const title = titleOf(record);
  const mayAnswer = mayRecord(usePerson(record.personId));
  const questions = useVersion(record)?.questions ?? [];
  const range = scoreRange(questions);
  // A notification leads here, and whoever taps it has come to answer.
  if (state === 'waiting' && mayAnswer) return <Redirect to={checkInPaths.answer(id)} replace />;
  return (
    <>
      <div className="card stack">
        <div className="inline">
          <h2 dir="auto">{title}</h2>
          <Outcome state={state} score={null} />
          <Marks entity={checkIn} record={record} />
        </div>
        {score !== null && range && (
          <p className="figure">
            {formatNumber(score)} <span className="unit">{t('checkIn.scoreRange', range)}</span>
          </p>
        )}
        {state === 'answered' && <Facts facts={answerFacts(questions, answers)} />}
        <p className="muted small">
          {t(`checkIn.openedBy.${openedBy}`, { name, when: formatMoment(openedAt) })} ·{' '}
          {t('questionnaire.version', { version })}
        </p>
        {state !== 'answered' && mayAnswer && (
          <LinkButton kind="primary" to={checkInPaths.answer(id)}>
            {t('checkIn.answerAnyway')}
          </LinkButton>
        )}
      </div>
      <OtherAnswers record={record} />
    </>
  );
}
