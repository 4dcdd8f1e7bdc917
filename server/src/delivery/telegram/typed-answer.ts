import { checkAnswer } from '@kith/shared/check-ins/asking';
import type { Answer, Question } from '@kith/shared/check-ins/questions';
import { perLocale, t } from '@kith/shared/messages/translate';
import { fold } from '@kith/shared/model/fold';
import { typedNumber } from '@kith/shared/model/typed-number';

export type Reading = { answer: Answer } | { problem: string };

const plain = (text: string): string => text.normalize('NFKC').trim().toLowerCase();

function signedNumber(text: string): number {
  const digits = text.replace(/^[-−]/, '');
  return (typedNumber(digits) ?? Number.NaN) * (digits === text ? 1 : -1);
}

const months = perLocale((locale) => {
  const names = new Intl.DateTimeFormat(locale, { month: 'long', timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, month) => fold(names.format(Date.UTC(2000, month))));
});

/** 3/4/2026 is March to some and April to others, so a month is named unless the year comes first. */
function isoDate(text: string): string {
  const [, day, name, year] = /^(\d{1,2}) +(?:de +)?(\p{L}{3,}) +(?:del? +)?(\d{4})$/u.exec(text) ?? [];
  if (!day || !name) return text;
  const month = months().findIndex((one) => one.startsWith(fold(name))) + 1;
  return `${year}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
}

export function checked(question: Question, given: unknown, problem?: string): Reading {
  const result = checkAnswer(question, given);
  return result.ok
    ? { answer: result.value }
    : { problem: problem ?? result.problems[0]?.message ?? t('invalid.other') };
}

/** What a message means as the answer to a question. A photo or a voice message arrives as no text. */
export function readTyped(question: Question, typed: string): Reading {
  const text = plain(typed);
  const useButtons = t('bot.useButtons');
  switch (question.kind) {
    case 'text':
      return text ? checked(question, typed) : { problem: t('bot.onlyText') };
    case 'number': {
      const unit = plain(question.unit);
      return checked(
        question,
        signedNumber(text.endsWith(unit) ? text.slice(0, text.length - unit.length) : text),
      );
    }
    case 'scale':
      return checked(question, signedNumber(text));
    case 'date':
      return checked(question, isoDate(text), t('bot.badDate'));
    case 'yesNo':
      return checked(
        question,
        [true, false].find((yes) => fold(text) === fold(t(yes ? 'bot.yes' : 'bot.no'))),
        useButtons,
      );
    case 'choice':
      return checked(question, question.options.find(({ label }) => plain(label) === text)?.key, useButtons);
    case 'multipleChoice':
      return { problem: useButtons };
  }
}
