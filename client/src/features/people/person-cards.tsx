import { t } from '@kith/shared/messages/translate';
import type { Person } from '@kith/shared/people/entities';
import { searchPeople } from '@kith/shared/people/search';
import { type ReactNode, useState } from 'react';
import { Avatar } from '../../ui/avatar.tsx';
import { UnsentBadge } from '../../ui/badge.tsx';
import { TextField } from '../../ui/field.tsx';
import { formatShortDate } from '../../ui/format.ts';
import { List, Row } from '../../ui/list.tsx';
import type { CaredFor } from './use-people.ts';

/** What tells namesakes apart. */
export const particulars = ({ name, nickname, birthDate, phone }: Person): string =>
  [
    !name.includes(nickname) && nickname,
    birthDate && t('people.born', { date: formatShortDate(birthDate) }),
    phone,
  ]
    .filter(Boolean)
    .join(' · ');

export function PeopleSearch(props: { value: string; onChange(text: string): void }): ReactNode {
  return <TextField label={t('people.search')} type="search" {...props} />;
}

export function PersonCards({
  people,
  onChoose,
}: {
  people: CaredFor[];
  onChoose(personId: string): void;
}): ReactNode {
  const [search, setSearch] = useState('');
  const matching = searchPeople(people, search);
  return (
    <>
      {people.length > 3 && <PeopleSearch value={search} onChange={setSearch} />}
      {matching.length === 0 ? (
        <p className="muted" role="status">
          {t(people.length > 0 ? 'people.noMatch' : 'people.noneText')}
        </p>
      ) : (
        <List>
          {matching.map((person) => (
            <Row
              key={person.id}
              picture={<Avatar name={person.name} colour={person.colour} />}
              title={person.name}
              badges={<UnsentBadge record={person} />}
              detail={particulars(person) || t('people.yourRole', { role: t(`role.${person.seat.role}`) })}
              onClick={() => onChoose(person.id)}
            />
          ))}
        </List>
      )}
    </>
  );
}
