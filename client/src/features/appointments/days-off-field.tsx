import { t } from '@kith/shared/messages/translate';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../ui/button.tsx';
import { TextField } from '../../ui/field.tsx';
import { formatDate } from '../../ui/format.ts';
import { List, Row } from '../../ui/list.tsx';

interface Props {
  value: string[];
  problem?: string;
  onChange(value: string[]): void;
  /** The date that is typed and not yet added. */
  typed: string;
  onType(date: string): void;
}

export const withDay = (days: string[], typed: string): string[] =>
  [...new Set([...days, typed])].filter(Boolean).sort();

export function DaysOffField({ value, problem, onChange, typed, onType }: Props): ReactNode {
  function add(): void {
    onChange(withDay(value, typed));
    onType('');
  }
  return (
    <>
      <div className="with-button">
        <TextField
          type="date"
          label={t('availability.dayOff')}
          value={typed}
          problem={problem}
          onChange={onType}
        />
        <Button onClick={add}>{t('action.add')}</Button>
      </div>
      {value.length > 0 && (
        <List>
          {value.map((day) => (
            <Row
              key={day}
              title={formatDate(day)}
              after={
                <IconButton
                  icon={X}
                  label={t('availability.removeDayOff', { date: formatDate(day) })}
                  onClick={() => onChange(value.filter((other) => other !== day))}
                />
              }
            />
          ))}
        </List>
      )}
    </>
  );
}
