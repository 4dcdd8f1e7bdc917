import { assessGlucose } from '@kith/shared/glucose/classify';
import type { GlucoseReading } from '@kith/shared/glucose/entities';
import { isAccepted, ketoneLevel } from '@kith/shared/glucose/levels';
import { withDecimalMark } from '@kith/shared/messages/decimal-mark';
import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import { typedNumber } from '@kith/shared/model/typed-number';
import type { ReactNode } from 'react';
import { present } from '../../device/present.ts';
import { Button } from '../../ui/button.tsx';
import { NumberField, TextArea } from '../../ui/field.tsx';
import { type Attempt, Form } from '../../ui/form.tsx';
import { pastTimeProblems, TimeField } from '../../ui/time-field.tsx';
import { useEntryForm } from '../entries/entry-form.tsx';
import type { FormProps } from '../feature.ts';
import { LevelFields } from './level-fields.tsx';
import { fromTypedLevels, isInDoubt, toTypedLevels, typedLevelProblems } from './typed-levels.ts';
import { useMeterUnit, useRules } from './use-rules.ts';
import { GlucoseBadges } from './words.tsx';

export function ReadingForm(props: FormProps<GlucoseReading>): ReactNode {
  const { initial, personId } = props;
  const rules = useRules(personId);
  const usualTime = initial.takenAt ?? present();
  const { values, field, set, submission, submit } = useEntryForm(props, {
    levels: toTypedLevels(initial, useMeterUnit(personId)),
    ketones: withDecimalMark(initial.ketones),
    takenAt: usualTime,
    notes: initial.notes ?? '',
  });
  const { levels, takenAt, notes } = values;
  const measurement = fromTypedLevels(levels);
  const ketones = typedNumber(values.ketones) ?? null;
  const readable = isAccepted(measurement.value, measurement.unit) && !isInDoubt(levels);
  const numbers = { ...measurement, ketones: ketoneLevel.safeParse(ketones).data };
  const classes = readable ? assessGlucose(numbers, rules) : undefined;
  const isNew = initial.value === undefined;
  const alerting = isNew && classes?.dangerous;

  async function save(): Promise<Attempt> {
    const problems = [
      ...typedLevelProblems(levels),
      ...(takenAt === usualTime ? [] : pastTimeProblems('takenAt', takenAt)),
    ];
    if (problems.length > 0) return { ok: false, problems };
    return submit({ ...measurement, ketones, takenAt, notes });
  }
  const action = (
    <Button kind={alerting ? 'danger' : 'primary'} type="submit">
      {alerting ? t('alert.saveAndAlert') : props.submitLabel}
    </Button>
  );

  return (
    <Form submission={submission} onSubmit={save} actions={action}>
      <LevelFields
        value={levels}
        onChange={(levels) => set({ levels })}
        problem={submission.problem}
        fixedUnit={initial.band !== undefined}
        autoFocus={isNew}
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
      <TimeField label={t('glucose.takenAt')} {...field('takenAt')} />
      <TextArea label={t('glucose.notes')} limit={textLimits.long} {...field('notes')} />
    </Form>
  );
}
