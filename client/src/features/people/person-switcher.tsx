import { t } from '@kith/shared/messages/translate';
import { fold } from '@kith/shared/model/fold';
import { type Person, shortName } from '@kith/shared/people/entities';
import { ChevronsUpDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Avatar } from '../../ui/avatar.tsx';
import { Button } from '../../ui/button.tsx';
import { ChooseOne, type Option } from '../../ui/choices.tsx';
import { TextField } from '../../ui/field.tsx';
import { List, Row } from '../../ui/list.tsx';
import { Sheet } from '../../ui/sheet.tsx';
import type { CaredFor } from './use-people.ts';

interface Props {
  people: CaredFor[];
  current: CaredFor;
  onChoose(personId: string): void;
}

const tabLimit = 3;

export function personOption(person: Person): Option<string> {
  const { id, name, colour } = person;
  return {
    value: id,
    colour,
    label: (
      <>
        <Avatar name={name} colour={colour} size="small" />
        <bdi>{shortName(person)}</bdi>
      </>
    ),
  };
}

export function PersonCards({ people, onChoose }: Omit<Props, 'current'>): ReactNode {
  const [search, setSearch] = useState('');
  const matching = people.filter(({ name, nickname }) =>
    fold(`${name} ${nickname}`).includes(fold(search.trim())),
  );
  return (
    <>
      <TextField label={t('people.search')} type="search" value={search} onChange={setSearch} />
      {matching.length === 0 ? (
        <p className="muted">{t('people.noMatch')}</p>
      ) : (
        <List>
          {matching.map(({ id, name, colour, seat }) => (
            <Row
              key={id}
              picture={<Avatar name={name} colour={colour} />}
              title={name}
              detail={t('people.yourRole', { role: t(`role.${seat.role}`) })}
              onClick={() => onChoose(id)}
            />
          ))}
        </List>
      )}
    </>
  );
}

export function PersonSwitcher({ people, current, onChoose }: Props): ReactNode {
  const [searching, setSearching] = useState(false);
  if (people.length < 2) return null;
  if (people.length <= tabLimit) {
    return (
      <ChooseOne
        label={t('people.whose')}
        hideLabel
        options={people.map(personOption)}
        value={current.id}
        onChange={onChoose}
      />
    );
  }
  function choose(personId: string): void {
    setSearching(false);
    onChoose(personId);
  }
  return (
    <div>
      <Button icon={ChevronsUpDown} onClick={() => setSearching(true)}>
        {t('people.switch')}
      </Button>
      {searching && (
        <Sheet title={t('people.whose')} onClose={() => setSearching(false)} light>
          <PersonCards people={people} onChoose={choose} />
        </Sheet>
      )}
    </div>
  );
}
