import { t } from '@kith/shared/messages/translate';
import { validate } from '@kith/shared/model/validate';
import { type Period, periodLimits, soundPeriod } from '@kith/shared/periods/entities';
import { type ReactNode, useState } from 'react';
import { api } from '../../../device/session.ts';
import { Checkbox } from '../../../ui/choices.tsx';
import { TextField } from '../../../ui/field.tsx';
import { useSubmission } from '../../../ui/form.tsx';
import { CommonRecordSheet } from '../common-record-sheet.tsx';

const blank = (): Period => ({
  id: crypto.randomUUID(),
  name: '',
  startsOn: '',
  endsOn: '',
  isDefault: false,
});

export function PeriodSheet({ stored, onClose }: { stored?: Period; onClose(): void }): ReactNode {
  const [typed, setTyped] = useState(stored ?? blank);
  const submission = useSubmission();
  const field = (name: 'name' | 'startsOn' | 'endsOn') => ({
    label: t(`periods.${name}`),
    value: typed[name],
    problem: submission.problem(name),
    onChange: (value: string) => setTyped({ ...typed, [name]: value }),
  });

  const days = { startsOn: typed.startsOn || undefined, endsOn: typed.endsOn || undefined };
  return (
    <CommonRecordSheet
      {...{ stored, submission, onClose }}
      title={stored ? t('periods.editNamed', { name: stored.name }) : t('periods.new')}
      check={() => validate(soundPeriod, { ...typed, ...days })}
      procedures={api.manage.periods}
      refusals={{ periodNameTaken: 'name' }}
      deletedText={t('periods.deleted')}
    >
      <TextField limit={periodLimits.nameLength} {...field('name')} />
      <TextField type="date" {...field('startsOn')} />
      <TextField type="date" {...field('endsOn')} />
      <div className="explained">
        <Checkbox
          label={t('periods.makeDefault')}
          checked={typed.isDefault}
          onChange={(isDefault) => setTyped({ ...typed, isDefault })}
        />
        <p className="muted small">{t('periods.defaultText')}</p>
      </div>
    </CommonRecordSheet>
  );
}
