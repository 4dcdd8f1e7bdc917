import { asRead } from '@kith/shared/check-ins/as-read';
import { titleOf } from '@kith/shared/check-ins/built-in';
import {
  type Questionnaire,
  type QuestionnaireVersion,
  questionnaire,
  questionnaireVersion,
  versionId,
} from '@kith/shared/check-ins/entities';
import { useMemo } from 'react';
import { useRecord, useRecords } from '../../device/use-records.ts';

const titled = (one: Questionnaire): Questionnaire => ({
  ...one,
  title: titleOf({ ...one, questionnaireId: one.id }),
});

export function useQuestionnaire(id: string): Questionnaire | null | undefined {
  const found = useRecord(questionnaire, id);
  return found && titled(found);
}

/** By title, with the retired ones among them. */
export function useQuestionnaires(): Questionnaire[] | undefined {
  return useRecords(questionnaire)
    ?.map(titled)
    .toSorted((a, b) => a.title.localeCompare(b.title));
}

export function useVersion(of: Parameters<typeof versionId>[0]): QuestionnaireVersion | null | undefined {
  const found = useRecord(questionnaireVersion, versionId(of));
  return useMemo(() => found && asRead(found), [found]);
}
