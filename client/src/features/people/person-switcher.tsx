import { t } from '@kith/shared/messages/translate';
import { type Person, shortName } from '@kith/shared/people/entities';
import { ChevronsUpDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Avatar } from '../../ui/avatar.tsx';
import { Button } from '../../ui/button.tsx';
import { ChooseOne, type Option } from '../../ui/choices.tsx';
import { onUse } from '../../ui/on-use.tsx';
import { Sheet } from '../../ui/sheet.tsx';
import type { CaredFor } from './use-people.ts';

interface Props {
  people: CaredFor[];
  current: CaredFor;
  onChoose(personId: string): void;
}

const PersonCards = onUse(async () => (await import('./person-cards.tsx')).PersonCards);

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
