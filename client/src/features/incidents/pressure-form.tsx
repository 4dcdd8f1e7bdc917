import { assess } from '@kith/shared/blood-pressure/classify';
import { reading } from '@kith/shared/blood-pressure/entities';
import type { PressureIncident } from '@kith/shared/incidents/entities';
import { pressureHeadline } from '@kith/shared/incidents/rules';
import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import { validate } from '@kith/shared/model/validate';
import type { ReactNode } from 'react';
import { TextField } from '../../ui/field.tsx';
import { blankReading, fromTyped, ReadingFields, toTyped } from '../blood-pressure/reading-fields.tsx';
import { useLimits, useRanges } from '../blood-pressure/use-rules.ts';
import { CategoryBadges } from '../blood-pressure/words.tsx';
import { type AlertingFormProps, EntryForm, useEntryForm } from '../entries/entry-form.tsx';
import { CommonFields, commonProblems, fromTypedCommon, toTypedCommon } from './common-fields.tsx';

export function PressureForm(props: AlertingFormProps<PressureIncident>): ReactNode {
  const { initial, personId } = props;
  const rules = { ranges: useRanges(personId), limits: useLimits(personId) };
  const form = useEntryForm(props, {
    ...toTypedCommon(initial),
    reading: initial.reading ? toTyped(initial.reading) : blankReading,
    medicineGiven: initial.medicineGiven ?? '',
  });
  const { values, field, set, submission } = form;
  const whole = validate(reading, fromTyped(values.reading));
  // A pulse that is half typed must not take the pressure's category away.
  const sofar = whole.ok ? whole : validate(reading, fromTyped({ ...values.reading, pulse: '' }));

  return (
    <EntryForm
      form={form}
      problems={() => commonProblems(values, initial)}
      toValues={() => ({
        ...fromTypedCommon(values),
        reading: fromTyped(values.reading),
        medicineGiven: values.medicineGiven,
      })}
      alerts={!initial.recordedBy && sofar.ok && pressureHeadline(sofar.value, rules) !== undefined}
    >
      <ReadingFields
        value={values.reading}
        onChange={(typed) => set({ reading: typed })}
        problem={(part) => submission.problem(`reading.${part}`)}
        autoFocus={!initial.reading}
      />
      <div className="inline live-category" role="status">
        {sofar.ok && <CategoryBadges {...assess([sofar.value], rules.ranges, rules.limits)} />}
      </div>
      <TextField
        label={t('incident.medicine')}
        hint={t('incident.medicineHint')}
        limit={textLimits.line}
        {...field('medicineGiven')}
      />
      <CommonFields personId={personId} initial={initial} field={field} />
      {props.children}
    </EntryForm>
  );
}
