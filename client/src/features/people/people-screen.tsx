import { arrangePeople } from '@kith/shared/accounts/mutations';
import { t } from '@kith/shared/messages/translate';
import { shortName } from '@kith/shared/people/entities';
import { searchPeople } from '@kith/shared/people/search';
import { ArrowDown, ArrowUp, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { call, saveOrSay } from '../../device/save.ts';
import { useKept } from '../../device/use-kept.ts';
import { Avatar } from '../../ui/avatar.tsx';
import { UnsentBadge } from '../../ui/badge.tsx';
import { IconButton, LinkButton } from '../../ui/button.tsx';
import { SelectField } from '../../ui/field.tsx';
import { List, Row } from '../../ui/list.tsx';
import { Page } from '../../ui/page.tsx';
import { useAccount } from '../account/use-account.ts';
import { roleName } from './admin-seat.tsx';
import { NoPeople } from './no-people.tsx';
import { PeopleSearch } from './person-cards.tsx';
import { lastPersonKey } from './person-page.tsx';
import { pathFor, usePeople } from './use-people.ts';

export function PeopleScreen(): ReactNode {
  const people = usePeople() ?? [];
  const defaultPersonId = useAccount()?.defaultPersonId ?? null;
  const [, keepLast] = useKept(lastPersonKey);
  const [search, setSearch] = useState('');
  const ids = people.map(({ id }) => id);
  const matching = searchPeople(people, search);

  function move(id: string, to: number): void {
    const personOrder = ids.filter((other) => other !== id).toSpliced(to, 0, id);
    void saveOrSay(call(arrangePeople, { personOrder, defaultPersonId }));
  }
  function makeDefault(id: string): void {
    keepLast(undefined);
    void saveOrSay(call(arrangePeople, { personOrder: ids, defaultPersonId: id || null }));
  }

  if (people.length === 0)
    return (
      <Page title={t('people.title')} back="/more">
        <NoPeople />
      </Page>
    );
  return (
    <Page title={t('people.title')} back="/more">
      {people.length > 1 && <PeopleSearch value={search} onChange={setSearch} />}
      {matching.length === 0 && (
        <p className="muted" role="status">
          {t('people.noMatch')}
        </p>
      )}
      {matching.length > 0 && (
        <List>
          {matching.map((person, index) => (
            <Row
              key={person.id}
              picture={<Avatar name={person.name} colour={person.colour} />}
              title={person.name}
              badges={<UnsentBadge record={person} />}
              detail={t('people.yourRole', { role: roleName(person.seat) })}
              to={pathFor('/team', person)}
              after={
                people.length > 1 &&
                !search && (
                  <>
                    {index > 0 && (
                      <IconButton
                        icon={ArrowUp}
                        label={t('people.moveUp', { name: shortName(person) })}
                        onClick={() => move(person.id, index - 1)}
                      />
                    )}
                    {index < ids.length - 1 && (
                      <IconButton
                        icon={ArrowDown}
                        label={t('people.moveDown', { name: shortName(person) })}
                        onClick={() => move(person.id, index + 1)}
                      />
                    )}
                  </>
                )
              }
            />
          ))}
        </List>
      )}
      {people.length > 1 && (
        <SelectField
          label={t('people.default')}
          hint={t('people.defaultHint')}
          options={[
            { value: '', label: t('people.firstInList') },
            ...people.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          value={defaultPersonId ?? ''}
          onChange={makeDefault}
        />
      )}
      <LinkButton icon={Plus} to="/people/new">
        {t('people.add')}
      </LinkButton>
    </Page>
  );
}
