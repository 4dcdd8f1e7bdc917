import type { Availability } from '@kith/shared/appointments/entities';
import { choiceOf, type FreeDay, freeDays, type SlotChoice } from '@kith/shared/appointments/slots';
import { t } from '@kith/shared/messages/translate';
import { date as dateSchema } from '@kith/shared/model/fields';
import { dateIn } from '@kith/shared/model/zoned-time';
import { type ReactNode, useState } from 'react';
import { ChooseOne } from '../../ui/choices.tsx';
import { TextField } from '../../ui/field.tsx';
import { sameClock } from '../../ui/zoned-format.ts';
import type { Diary } from './use-diary.ts';
import { cityOf, dateText, timeText } from './words.tsx';

export interface Choosing {
  diary: Diary;
  /** Its clinician, facility and day are offered first. */
  near?: SlotChoice;
  value: SlotChoice | undefined;
  onChange(value: SlotChoice | undefined): void;
}

const daysShown = 6;

export function FreeTimes({
  diary,
  hours,
  near,
  value,
  onChange,
}: Choosing & { hours: Availability[] }): ReactNode {
  const timeZone = hours[0]?.timeZone ?? 'UTC';
  const today = dateIn(timeZone, diary.now);
  const first = value ?? near;
  const [typed, setTyped] = useState('');
  const [day, setDay] = useState(first && dateIn(timeZone, first.startsAt));
  const [opensAt] = useState(day ?? today);

  function someFrom(date: string): FreeDay[] {
    const found: FreeDay[] = [];
    for (const one of freeDays(hours, diary.taken, date > today ? date : today, diary.now))
      if (found.push(one) === daysShown) break;
    return found;
  }
  const soon = someFrom(today);
  const from =
    dateSchema.safeParse(typed).data ?? (soon.some(({ date }) => date >= opensAt) ? today : opensAt);
  const days = from === today ? soon : someFrom(from);
  const { date, slots = [] } = days.find((one) => one.date >= (day ?? '')) ?? days[0] ?? {};
  const elsewhere = slots.find((slot) => !sameClock(slot.timeZone, slot.startsAt));

  function turnTo(next: string | undefined): void {
    setDay(next);
    onChange(undefined);
  }
  function chooseTime(startsAt: string): void {
    const slot = slots.find((one) => one.startsAt === startsAt);
    setDay(date);
    onChange(slot && choiceOf(slot));
  }
  return (
    <>
      {date ? (
        <ChooseOne
          label={t('appointment.day')}
          options={days.map((one) => ({ value: one.date, label: dateText(one.date) }))}
          value={date}
          onChange={turnTo}
        />
      ) : (
        <p className="card muted">{t('appointment.noFreeTimes')}</p>
      )}
      <TextField
        type="date"
        label={t('appointment.otherDate')}
        min={today}
        value={typed}
        onChange={(text) => {
          setTyped(text);
          turnTo(undefined);
        }}
      />
      {date && (
        <ChooseOne
          label={t('appointment.timesOn', { day: dateText(date) })}
          options={slots.map((slot) => ({ value: slot.startsAt, label: timeText(slot) }))}
          value={value?.startsAt}
          onChange={chooseTime}
        />
      )}
      {elsewhere && (
        <p className="muted small">{t('appointment.timesInZone', { zone: cityOf(elsewhere.timeZone) })}</p>
      )}
    </>
  );
}
