import { titleOf } from '../../check-ins/built-in.ts';
import type { CheckIn } from '../../check-ins/entities.ts';
import type { Question } from '../../check-ins/questions.ts';
import { sayAnswer } from '../../check-ins/words.ts';
import { t } from '../../messages/translate.ts';
import type { Contents } from '../contents.ts';
import { type Cell, type Table, tableOf, widths } from '../table.ts';
import { column, timeColumn } from './columns.ts';

interface Line {
  checkIn: CheckIn;
  question?: string;
  answer?: Cell;
  /** Only a check-in's first line has its score, so that a sum or a mean counts it once. */
  first: boolean;
}

function answerLine(checkIn: CheckIn, question: Question): { question: string; answer: Cell }[] {
  const given = Object.hasOwn(checkIn.answers, question.key) ? checkIn.answers[question.key] : null;
  if (given === null || given === undefined) return [];
  if (question.kind === 'date')
    return [{ question: question.text, answer: { wall: Date.parse(String(given)), dateOnly: true } }];
  if (typeof given !== 'number') return [{ question: question.text, answer: sayAnswer(question, given) }];
  const scale = question.kind === 'scale' && t('report.scale', { min: question.min, max: question.max });
  const unit = question.kind === 'number' ? question.unit : scale;
  return [{ question: unit ? `${question.text} (${unit})` : question.text, answer: given }];
}

function linesOf({ checkIns, versions }: Contents): Line[] {
  const keyOf = (of: { questionnaireId: string; version: number }): string =>
    `${of.questionnaireId}/${of.version}`;
  const asked = new Map(versions.map((version) => [keyOf(version), version.questions]));
  return checkIns.flatMap((checkIn): Line[] => {
    const answers = (asked.get(keyOf(checkIn)) ?? []).flatMap((question) => answerLine(checkIn, question));
    if (answers.length === 0) return [{ checkIn, first: true }];
    return answers.map((line, index) => ({ checkIn, ...line, first: index === 0 }));
  });
}

const stateOf = ({ state }: CheckIn): string =>
  t(state === 'answered' ? 'report.answered' : `checkIn.state.${state}`);

/** One row for each answer, which suits any questionnaire in any version. */
export const checkInsSheet = (contents: Contents): Table =>
  tableOf(t('report.sheet.checkIns'), linesOf(contents), [
    timeColumn(contents, 'report.column.time', ({ checkIn }) => checkIn.listedAt),
    column('report.column.checkIn', ({ checkIn }) => titleOf(checkIn), widths.name),
    column('report.column.state', ({ checkIn }) => stateOf(checkIn), 11),
    column('report.column.score', ({ checkIn, first }) => (first ? checkIn.score : null)),
    column('report.column.question', ({ question }) => question, widths.text),
    column('report.column.answer', ({ answer }) => answer, 34),
    column(
      'report.column.recordedBy',
      ({ checkIn }) =>
        checkIn.state === 'answered' || checkIn.state === 'skipped' ? checkIn.recordedByName : null,
      widths.name,
    ),
  ]);
