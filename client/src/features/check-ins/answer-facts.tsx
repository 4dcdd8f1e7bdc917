import { asRead } from '@kith/shared/check-ins/as-read';
import { answerTo, askedQuestions, checkAnswers } from '@kith/shared/check-ins/asking';
import { checkIn, questionnaireVersion, versionId } from '@kith/shared/check-ins/entities';
import type { Answer, Answers, Question } from '@kith/shared/check-ins/questions';
import { sayAnswer } from '@kith/shared/check-ins/words';
import { t } from '@kith/shared/messages/translate';
import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { useRecord, useRecords } from '../../device/use-records.ts';
import { formatDate } from '../../ui/format.ts';

export function showAnswer(question: Question, given: Answer | undefined): string {
  if (given === undefined) return t('checkIn.notAnswered');
  return question.kind === 'date' ? formatDate(String(given)) : sayAnswer(question, given);
}

export const answerFacts = (questions: Question[], answers: Answers): { label: string; value: string }[] =>
  askedQuestions(questions, answers).map((question) => ({
    label: question.text,
    value: showAnswer(question, answerTo(answers, question.key)),
  }));

/**
 * Answers that come without their check-in, as in a history or on the sync page. They are worded by
 * the version of the check-in on screen or, with none, by the latest version that they fit.
 */
export function LooseAnswers({ answers }: { answers: Answers }): ReactNode {
  const onScreen = useRecord(checkIn, useParams().id ?? '');
  const fitting = useRecords(questionnaireVersion)
    ?.map(asRead)
    .filter(({ questions }) => checkAnswers(questions, answers).ok);
  if (!fitting || onScreen === undefined) return null;
  const asked = fitting.find(({ id }) => onScreen && id === versionId(onScreen)) ?? fitting[0];
  if (!asked) return Object.values(answers).flat().join('\n');
  return askedQuestions(asked.questions, answers).map((question) => (
    <span key={question.key}>
      {question.text} <strong>{showAnswer(question, answerTo(answers, question.key))}</strong>
      <br />
    </span>
  ));
}
