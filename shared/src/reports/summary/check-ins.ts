import { titleOf } from '../../check-ins/built-in.ts';
import type { CheckIn } from '../../check-ins/entities.ts';

export interface CheckInSummary extends Pick<CheckIn, 'questionnaireId' | 'version' | 'title'> {
  answered: number;
  /** Skipped or missed. One that is still waiting counts as neither. */
  unanswered: number;
  scores?: { mean: number; lowest: number; highest: number; latest: number };
}

function scoresOf(oldestFirst: CheckIn[]): CheckInSummary['scores'] {
  const scores = oldestFirst.flatMap(({ score }) => score ?? []);
  const latest = scores.at(-1);
  if (latest === undefined) return undefined;
  return {
    mean: scores.reduce((sum, score) => sum + score) / scores.length,
    lowest: scores.reduce((a, b) => Math.min(a, b)),
    highest: scores.reduce((a, b) => Math.max(a, b)),
    latest,
  };
}

/** Each version of a questionnaire stands alone, since its scores need not mean what another's did. */
export function summariseCheckIns(checkIns: CheckIn[]): CheckInSummary[] {
  const closed = checkIns
    .filter(({ state }) => state !== 'waiting')
    .sort((a, b) => a.listedAt.localeCompare(b.listedAt));
  return [...Map.groupBy(closed, (one) => `${one.questionnaireId} ${one.version}`).values()]
    .flatMap((own) => {
      const answered = own.filter(({ state }) => state === 'answered');
      return own.slice(0, 1).map(({ questionnaireId, version, title }) => ({
        questionnaireId,
        version,
        title: titleOf({ questionnaireId, version, title }),
        answered: answered.length,
        unanswered: own.length - answered.length,
        scores: scoresOf(answered),
      }));
    })
    .sort((a, b) => a.title.localeCompare(b.title) || b.version - a.version);
}
