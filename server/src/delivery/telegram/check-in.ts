import type { Notification } from '@kith/shared/alerts/entities';
import { entryPath } from '@kith/shared/alerts/push-message';
import { asRead } from '@kith/shared/check-ins/as-read';
import { nextQuestion } from '@kith/shared/check-ins/asking';
import { titleOf } from '@kith/shared/check-ins/built-in';
import { checkIn, questionnaireVersion, versionId } from '@kith/shared/check-ins/entities';
import { answerCheckIn } from '@kith/shared/check-ins/mutations';
import type { Answer, Question } from '@kith/shared/check-ins/questions';
import { t } from '@kith/shared/messages/translate';
import { dateIn, hourMs } from '@kith/shared/model/zoned-time';
import { person, shortName } from '@kith/shared/people/entities';
import { paragraphs } from '../plain-text.ts';
import type { Action } from './buttons.ts';
import { dropDraft, findDraft, keepDraft } from './drafts.ts';
import { type Asking, ask, echo, lastAnswered, picked } from './questions.ts';
import { act, find, may, type Reply, type Turn } from './turn.ts';
import { checked, type Reading, readTyped } from './typed-answer.ts';

type Move = Exclude<Action, [string, string]>;

/** How a turn changes the answers, or why it does not. */
type Step = (asking: Asking, question: Question) => Partial<Asking> & { problem?: string };

/** After this long, a message is more likely something else than an answer. */
const listensForMs = 12 * hourMs;

const answering = (asking: Asking, { key }: Question, answer: Answer | null): Partial<Asking> => ({
  answers: { ...asking.answers, [key]: answer },
  ticked: [],
});

const taking = (asking: Asking, question: Question, reading: Reading): ReturnType<Step> =>
  'answer' in reading ? answering(asking, question, reading.answer) : reading;

function afterMove([move, , at, value]: Move, asking: Asking, question: Question): ReturnType<Step> {
  // A button of an earlier question, or the second half of a double tap.
  if (asking.questions[at] !== question) return {};
  const { answers, ticked } = asking;
  if (move === 'back') {
    const last = lastAnswered(asking)?.key ?? '';
    const { [last]: undone, ...earlier } = answers;
    return { answers: earlier, ticked: Array.isArray(undone) ? undone : [] };
  }
  if (move === 'done' && ticked.length > 0) return taking(asking, question, checked(question, ticked));
  if (move !== 'pick')
    return question.required ? { problem: t('checkIn.invalid.required') } : answering(asking, question, null);
  const given = picked(question, value);
  if (question.kind !== 'multipleChoice' || typeof given !== 'string')
    return taking(asking, question, checked(question, given, t('bot.useButtons')));
  return { ticked: ticked.includes(given) ? ticked.filter((key) => key !== given) : [...ticked, given] };
}

/** Takes one step, and then asks the next question or, where none is left, saves the answers. */
async function converse(turn: Turn, id: string, step: Step): Promise<Reply> {
  async function end(...parts: (string | undefined)[]): Promise<Reply> {
    await dropDraft(turn, id);
    return { show: { text: paragraphs(...parts), silent: true } };
  }
  const open = await find(turn, checkIn, id);
  if (!open || !(await may(turn, 'recordReadings', open.personId))) return end(t('bot.unavailable'));
  const about = await find(turn, person, open.personId);
  const version = await find(turn, questionnaireVersion, versionId(open));
  if (!about || !version) return end(t('bot.unavailable'));

  const heading = t('checkIn.noticeTitle', { person: shortName(about), title: titleOf(open) });
  const link = turn.bot.url + entryPath(checkIn.name, id);
  if (open.state === 'answered') {
    const byWhom = open.recordedBy === turn.account.id ? 'bot.answeredByYou' : 'bot.answeredBy';
    return end(heading, t(byWhom, { name: open.recordedByName }), link);
  }

  const { questions } = asRead(version);
  const progress = (await findDraft(turn, id))?.progress ?? { answers: {}, ticked: [] };
  const today = dateIn(about.timeZone, turn.bot.store.clock().toISOString());
  const before = { checkInId: id, heading, questions, today, ...progress };
  const asked = nextQuestion(questions, before.answers);
  const { problem, ...changes } = asked ? step(before, asked) : {};
  const after = { ...before, ...changes };
  const next = nextQuestion(questions, after.answers);
  if (next) {
    await keepDraft(turn, id, after);
    return { show: ask(after, next, problem) };
  }
  const result = await act(turn, answerCheckIn, { id, personId: open.personId, answers: after.answers });
  return end(
    heading,
    echo(after),
    result.outcome === 'applied' ? t('bot.saved') : t('bot.notSaved', { problem: result.message }),
    link,
  );
}

/** The notification stays as it is, so that its button can bring the question back. */
export async function startCheckIn(turn: Turn, { entity, recordId }: Notification): Promise<Reply> {
  if (entity !== checkIn.name || !recordId) return { notice: t('bot.unavailable') };
  return { say: (await converse(turn, recordId, () => ({}))).show };
}

export const answerByTap = (turn: Turn, move: Move): Promise<Reply> =>
  converse(turn, move[1], (asking, question) => afterMove(move, asking, question));

/** Nothing, where the chat has not been asked anything. */
export async function answerByText(turn: Turn, text: string): Promise<Reply | undefined> {
  const draft = await findDraft(turn);
  if (!draft) return undefined;
  const late = turn.bot.store.clock().getTime() - draft.touchedAt.getTime() > listensForMs;
  return converse(turn, draft.checkInId, (asking, question) =>
    late ? { problem: t('bot.askedLongAgo') } : taking(asking, question, readTyped(question, text)),
  );
}
