import { assessGlucose } from '@kith/shared/glucose/classify';
import { type DiabetesIncident, diabetesFields } from '@kith/shared/incidents/entities';
import { numbersOf, resolvedProblems } from '@kith/shared/incidents/rules';
import { withDecimalMark } from '@kith/shared/messages/decimal-mark';
import { t } from '@kith/shared/messages/translate';
import { typedNumber } from '@kith/shared/model/typed-number';
import { type Problem, validate } from '@kith/shared/model/validate';
import type { ReactNode } from 'react';
import { NumberField } from '../../ui/field.tsx';
import { pastTimeProblems, TimeField } from '../../ui/time-field.tsx';
import { type AlertingFormProps, EntryForm, useEntryForm } from '../entries/entry-form.tsx';
import { LevelFields } from '../glucose/level-fields.tsx';
import { fromTypedLevels, isInDoubt, toTypedLevels, typedLevelProblems } from '../glucose/typed-levels.ts';
import { useMeterUnit, useRules } from '../glucose/use-rules.ts';
import { GlucoseBadges } from '../glucose/words.tsx';
import { CommonFields, commonProblems, fromTypedCommon, toTypedCommon } from './common-fields.tsx';

export function DiabetesForm(props: AlertingFormProps<DiabetesIncident>): ReactNode {
  const { initial, personId } = props;
  const rules = useRules(personId);
  const form = useEntryForm(props, {
    ...toTypedCommon(initial),
    levels: toTypedLevels(initial.glucose ?? {}, useMeterUnit(personId)),
    ketones: withDecimalMark(initial.ketones),
    insulinUnits: withDecimalMark(initial.insulinUnits),
    resolvedAt: initial.resolvedAt ?? '',
  });
  const { values, field, set, submission } = form;
  const entered = {
    ...fromTypedCommon(values),
    glucose: fromTypedLevels(values.levels),
    ketones: typedNumber(values.ketones) ?? null,
    insulinUnits: typedNumber(values.insulinUnits) ?? null,
    resolvedAt: values.resolvedAt || null,
  };
  const ketones = validate(diabetesFields.ketones, entered.ketones).ok ? entered.ketones : null;
  const readable = validate(diabetesFields.glucose, entered.glucose).ok && !isInDoubt(values.levels);
  const classes = readable ? assessGlucose(numbersOf({ ...entered, ketones }), rules) : undefined;

  const problems = (): Problem[] => [
    ...typedLevelProblems(values.levels),
    ...commonProblems(values, initial),
    ...(entered.resolvedAt && entered.resolvedAt !== initial.resolvedAt
      ? pastTimeProblems('resolvedAt', entered.resolvedAt)
      : []),
    ...resolvedProblems(entered),
  ];

  return (
    <EntryForm
      form={form}
      problems={problems}
      toValues={() => entered}
      alerts={!initial.recordedBy && classes?.dangerous}
    >
      <LevelFields
        value={values.levels}
        onChange={(levels) => set({ levels })}
        problem={submission.problem}
        autoFocus={!initial.glucose}
      >
        <div className="inline live-category" role="status">
          {classes ? (
            <GlucoseBadges {...classes} />
          ) : (
            <span className="muted small">{t('glucose.howTo')}</span>
          )}
        </div>
      </LevelFields>
      <NumberField label={t('glucose.ketonesField')} hint={t('glucose.ketonesHint')} {...field('ketones')} />
      <NumberField
        label={t('incident.insulinField')}
        hint={t('incident.insulinHint')}
        {...field('insulinUnits')}
      />
      <CommonFields personId={personId} initial={initial} field={field}>
        <TimeField
          label={t('incident.resolvedAt')}
          hint={t('incident.resolvedHint')}
          {...field('resolvedAt')}
        />
      </CommonFields>
      {props.children}
    </EntryForm>
  );
}
