import { withDecimalMark } from '@kith/shared/messages/decimal-mark';
import './schedule-fields.css';
import { type Schedule, timesLimit } from '@kith/shared/medicines/entities';
import { t } from '@kith/shared/messages/translate';
import { typedNumber } from '@kith/shared/model/typed-number';
import type { Person } from '@kith/shared/people/entities';
import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../ui/button.tsx';
import { ChooseOne } from '../../ui/choices.tsx';
import { NumberField, TextField } from '../../ui/field.tsx';
import { TimeField } from '../../ui/time-field.tsx';
import { ownClockHint, WhoseClock } from './their-clock.tsx';

const kinds = ['times', 'interval', 'asNeeded'] as const;

/** What is typed for every kind, so that trying another loses nothing. */
export interface TypedSchedule {
  kind: Schedule['kind'];
  times: string[];
  everyHours: string;
  firstAt: string;
  leastGapHours: string;
}

/** Nothing is filled in, since a default would be Kith suggesting how often to give it. */
export function typedSchedule(schedule: Schedule | undefined): TypedSchedule {
  const blank: TypedSchedule = { kind: 'times', times: [''], everyHours: '', firstAt: '', leastGapHours: '' };
  if (schedule?.kind === 'interval')
    return { ...blank, ...schedule, everyHours: withDecimalMark(schedule.everyHours) };
  if (schedule?.kind === 'asNeeded')
    return { ...blank, ...schedule, leastGapHours: withDecimalMark(schedule.leastGapHours) };
  return { ...blank, ...schedule };
}

export function scheduleFrom({ kind, times, everyHours, firstAt, leastGapHours }: TypedSchedule): unknown {
  if (kind === 'interval')
    return { kind, everyHours: typedNumber(everyHours), firstAt: firstAt || undefined };
  return kind === 'times' ? { kind, times } : { kind, leastGapHours: typedNumber(leastGapHours) };
}

interface Props {
  person: Person | undefined;
  value: TypedSchedule;
  onChange(value: TypedSchedule): void;
  problem(path: string): string | undefined;
}

function Times({ person, value, onChange, problem }: Props): ReactNode {
  const { times } = value;
  const set = (changed: string[]): void => onChange({ ...value, times: changed });
  const rows = times.map((time, place) => ({ time, place, number: place + 1 }));
  return (
    <>
      {rows.map(({ time, place, number }) => (
        <div key={place} className="with-button clock-time">
          <TextField
            label={t('medicine.time', { number })}
            type="time"
            value={time}
            problem={
              problem(`schedule.times.${place}`) ??
              (number === times.length ? problem('schedule.times') : undefined)
            }
            onChange={(typed) => set(times.with(place, typed))}
          />
          {times.length > 1 && (
            <IconButton
              icon={X}
              label={t('medicine.removeTime', { number })}
              onClick={() => set(times.toSpliced(place, 1))}
            />
          )}
        </div>
      ))}
      {person && <WhoseClock person={person} />}
      {times.length < timesLimit && (
        <Button icon={Plus} onClick={() => set([...times, ''])}>
          {t('medicine.addTime')}
        </Button>
      )}
    </>
  );
}

export function ScheduleFields(props: Props): ReactNode {
  const { person, value, onChange, problem } = props;
  const part = (name: 'everyHours' | 'firstAt' | 'leastGapHours') => ({
    value: value[name],
    problem: problem(`schedule.${name}`),
    onChange: (typed: string) => onChange({ ...value, [name]: typed }),
  });
  return (
    <>
      <ChooseOne
        label={t('medicine.schedule')}
        options={kinds.map((kind) => ({ value: kind, label: t(`medicine.kind.${kind}`) }))}
        value={value.kind}
        onChange={(kind) => onChange({ ...value, kind })}
      />
      {value.kind === 'times' && <Times {...props} />}
      {value.kind === 'interval' && (
        <>
          <NumberField label={t('medicine.everyHours')} whole {...part('everyHours')} />
          <TimeField
            label={t('medicine.firstAt')}
            hint={person && ownClockHint(person, value.firstAt)}
            {...part('firstAt')}
          />
        </>
      )}
      {value.kind === 'asNeeded' && <NumberField label={t('medicine.leastGap')} {...part('leastGapHours')} />}
    </>
  );
}
