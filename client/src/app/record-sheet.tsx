import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { rights } from '@kith/shared/model/roles';
import { shortName } from '@kith/shared/people/entities';
import { type ReactNode, useState } from 'react';
import { recordActions } from '../features/list.ts';
import { NoPeople } from '../features/people/no-people.tsx';
import { personOnScreen } from '../features/people/person-page.tsx';
import { PersonSwitcher } from '../features/people/person-switcher.tsx';
import { pathFor, usePeople } from '../features/people/use-people.ts';
import { List, Row, Tile } from '../ui/list.tsx';
import { Sheet } from '../ui/sheet.tsx';

export function RecordSheet({ onClose }: { onClose(): void }): ReactNode {
  const people = usePeople() ?? [];
  const [chosen, choose] = useState(personOnScreen.get);
  const person = people.find(({ id }) => id === chosen) ?? people[0];
  if (!person)
    return (
      <Sheet title={t('nav.record')} onClose={onClose} light>
        <NoPeople onLeave={onClose} />
      </Sheet>
    );

  return (
    <Sheet
      title={t('record.for', { name: shortName(person) })}
      colour={person.colour}
      onClose={onClose}
      light
    >
      <PersonSwitcher people={people} current={person} onChoose={choose} />
      <List>
        {recordActions
          .filter(({ right }) => rights[right][person.seat.role] === 'inVisit' || can(person.seat, right))
          .map(({ label, icon, path }) => (
            <Row
              key={path}
              picture={<Tile icon={icon} />}
              title={t(label)}
              to={pathFor(path, person)}
              onClick={onClose}
            />
          ))}
      </List>
    </Sheet>
  );
}
