import { questionnaireVersion, versionId } from '@kith/shared/check-ins/entities';
import { scoreRange } from '@kith/shared/check-ins/score';
import { withDecimalMark } from '@kith/shared/messages/decimal-mark';
import { t } from '@kith/shared/messages/translate';
import type { CheckInSummary } from '@kith/shared/reports/summary/check-ins';
import type { ReactNode } from 'react';
import { useRecords } from '../../device/use-records.ts';
import { Counts, Part } from './part.tsx';

export function CheckIns({ checkIns }: { checkIns: CheckInSummary[] }): ReactNode {
  const versions = useRecords(questionnaireVersion);
  if (checkIns.length === 0) return null;
  const lines = checkIns.map((one) => {
    const { title, version, answered, unanswered, scores } = one;
    const key = versionId(one);
    const scale = scoreRange(versions?.find(({ id }) => id === key)?.questions ?? []);
    const several = checkIns.some((other) => other !== one && other.questionnaireId === one.questionnaireId);
    return {
      key,
      name: title,
      detail: [several && t('summary.version', { version }), scale && t('summary.scale', scale)]
        .filter(Boolean)
        .join(' · '),
      cells: [
        t('summary.outOf', { count: answered, total: answered + unanswered }),
        withDecimalMark(scores?.mean.toFixed(1) ?? '–'),
        scores ? t('summary.scoreRange', scores) : '–',
        scores?.latest ?? '–',
      ],
    };
  });
  const head = (['questionnaire', 'answered', 'meanScore', 'range', 'latest'] as const).map((name) =>
    t(`summary.${name}`),
  );
  return (
    <Part title={t('summary.checkIns')} aside={t('summary.checkInsAside')}>
      <Counts head={head} lines={lines} />
    </Part>
  );
}
