import { isMessageKey, t } from '../messages/translate.ts';
import { builtInName, titleOf } from './built-in.ts';
import type { QuestionnaireVersion } from './entities.ts';
import type { Question } from './questions.ts';

function translated(question: Question): Question {
  const or = (stored: string, part = ''): string => {
    const key = `builtIn.question.${question.key}${part}`;
    return isMessageKey(key) ? t(key) : stored;
  };
  const text = or(question.text);
  if (question.kind === 'scale')
    return {
      ...question,
      text,
      minLabel: or(question.minLabel, '.min'),
      maxLabel: or(question.maxLabel, '.max'),
    };
  if (!('options' in question)) return { ...question, text };
  const options = question.options.map((option) => ({
    ...option,
    label: or(option.label, `.${option.key}`),
  }));
  return { ...question, text, options };
}

/** A built-in questionnaire in the reader's language. Its keys and points are the same in all. */
export function asRead<Version extends QuestionnaireVersion>(version: Version): Version {
  const name = builtInName(version);
  if (!name) return version;
  const notice = t(`builtIn.notice.${name}`);
  return { ...version, title: titleOf(version), notice, questions: version.questions.map(translated) };
}
