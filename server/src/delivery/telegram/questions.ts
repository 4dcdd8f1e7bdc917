import { answerTo, askedQuestions } from '@kith/shared/check-ins/asking';
import { type Answer, type Answers, optionsOf, type Question } from '@kith/shared/check-ins/questions';
import { withDecimalMark } from '@kith/shared/messages/decimal-mark';
import { perLocale, t } from '@kith/shared/messages/translate';
import { addDays, daysBetween } from '@kith/shared/model/zoned-time';
import { paragraphs, shorten } from '../plain-text.ts';
import { type Button, button } from './buttons.ts';
import type { Post } from './post.ts';

export interface Progress {
  answers: Answers;
  /** What is ticked so far in a multiple choice. */
  ticked: string[];
}

export interface Asking extends Progress {
  checkInId: string;
  heading: string;
  questions: Question[];
  /** On the person's calendar. */
  today: string;
}

/** A date's button holds the day itself, since "Today" may be tapped tomorrow. */
const firstDay = '1970-01-01';

/** The buttons that answer a question, each with the number that it sends back. */
function choices(question: Question, { ticked, today }: Asking): [label: string, value: number][] {
  switch (question.kind) {
    case 'choice':
      return question.options.map(({ label }, index) => [label, index]);
    case 'multipleChoice':
      return question.options.map(({ key, label }, index) => [
        `${ticked.includes(key) ? '☑' : '☐'} ${label}`,
        index,
      ]);
    case 'yesNo':
      return [
        [t('bot.yes'), 1],
        [t('bot.no'), 0],
      ];
    case 'scale':
      return Array.from({ length: question.max - question.min + 1 }, (_, step) => [
        String(question.min + step),
        question.min + step,
      ]);
    case 'date':
      return [
        [t('bot.yesterday'), daysBetween(firstDay, today) - 1],
        [t('bot.today'), daysBetween(firstDay, today)],
      ];
    default:
      return [];
  }
}

export function picked(question: Question, value: number): Answer | undefined {
  if (question.kind === 'yesNo') return value === 1;
  if (question.kind === 'date') return addDays(firstDay, value);
  return question.kind === 'scale' ? value : optionsOf(question)[value]?.key;
}

function hint(question: Question): string | undefined {
  switch (question.kind) {
    case 'scale':
      return [
        question.minLabel && `${question.min} = ${question.minLabel}`,
        question.maxLabel && `${question.max} = ${question.maxLabel}`,
      ]
        .filter(Boolean)
        .join('\n');
    case 'number': {
      const { min, max, unit, whole } = question;
      return t(whole ? 'bot.hint.whole' : 'bot.hint.number', { min, max, unit: unit && ` ${unit}` });
    }
    case 'multipleChoice':
    case 'text':
    case 'date':
      return t(`bot.hint.${question.kind}`);
    default:
      return undefined;
  }
}

const dates = perLocale((locale) => new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' }));

function inWords(question: Question, given: Answer | undefined): string {
  if (given === undefined) return t('bot.skipped');
  if (typeof given === 'boolean') return t(given ? 'bot.yes' : 'bot.no');
  if (question.kind === 'date') return dates().format(new Date(String(given)));
  if (question.kind === 'number') return `${withDecimalMark(String(given))} ${question.unit}`.trim();
  if (!('options' in question)) return String(given);
  return question.options
    .flatMap(({ key, label }) => ([given].flat().includes(key) ? [label] : []))
    .join(', ');
}

export function lastAnswered({
  questions,
  answers,
}: Pick<Asking, 'questions' | 'answers'>): Question | undefined {
  return askedQuestions(questions, answers).findLast(({ key }) => Object.hasOwn(answers, key));
}

/** The last answer as it was understood, so that a slip is seen while Back can still mend it. */
export function echo(asking: Asking): string | undefined {
  const last = lastAnswered(asking);
  return (
    last && `${shorten(last.text, 100)}\n✓ ${shorten(inWords(last, answerTo(asking.answers, last.key)), 300)}`
  );
}

function inRows(buttons: Button[], perRow: number): Button[][] {
  return [...Map.groupBy(buttons, (_, index) => Math.floor(index / perRow)).values()];
}

export function ask(asking: Asking, question: Question, problem?: string): Post {
  const { checkInId: id, heading, questions, answers } = asking;
  const at = questions.indexOf(question);
  const number = askedQuestions(questions, answers).indexOf(question) + 1;
  const options = choices(question, asking).map(([label, value]) => button(label, 'pick', id, at, value));
  const moves = [
    number > 1 && button(t('bot.back'), 'back', id, at),
    !question.required && button(t('bot.skip'), 'skip', id, at),
    question.kind === 'multipleChoice' && button(t('bot.done'), 'done', id, at),
  ].filter((move) => move !== false);
  return {
    text: paragraphs(
      heading,
      problem ? `⚠ ${problem}` : echo(asking),
      `${number}. ${question.text}`,
      hint(question),
    ),
    buttons: [...inRows(options, 'options' in question ? 1 : 6), moves],
    silent: true,
  };
}
