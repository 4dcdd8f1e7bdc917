import { t } from '@kith/shared/messages/translate';
import { FileText, Share2, TriangleAlert } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useSearchParams } from 'wouter';
import { device } from '../../device/device.ts';
import { forgetShared } from '../../files/shared-files.ts';
import { Button } from '../../ui/button.tsx';
import { ChooseOne } from '../../ui/choices.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { List, Row, Tile } from '../../ui/list.tsx';
import { goBack, Page } from '../../ui/page.tsx';
import { NoPeople } from '../people/no-people.tsx';
import { personOption } from '../people/person-switcher.tsx';
import { usePeople } from '../people/use-people.ts';
import { Failures } from './attach-control.tsx';
import { shownName } from './queue-file.ts';
import { SharePurposes } from './share-purposes.tsx';
import { type Sorted, sortShared } from './sort-shared.ts';
import { sizeText } from './words.ts';

function Shared({ shared }: { shared: Sorted }): ReactNode {
  const people = usePeople();
  const [chosen, choose] = useState<string>();
  // With several people nobody is chosen for the user: a file in the wrong record is seen by the wrong team.
  const person = people?.length === 1 ? people[0] : people?.find(({ id }) => id === chosen);
  const usable = shared.importable ? [shared.importable] : shared.attachable;
  const discard = (): Promise<void> => forgetShared(device().account.id).then(() => goBack('/'));
  return (
    <>
      {!shared.importable && <Failures failures={shared.failures} />}
      {usable.length > 0 && (
        <>
          <List>
            {[...usable.entries()].map(([place, file]) => (
              <Row
                key={place}
                picture={<Tile icon={FileText} tone="neutral" />}
                title={shownName(file)}
                detail={sizeText(file.size)}
              />
            ))}
          </List>
          {people?.length === 0 && <NoPeople />}
          {people && people.length > 0 && (
            <ChooseOne
              label={t('shared.whom')}
              options={people.map(personOption)}
              value={person?.id}
              onChange={choose}
            />
          )}
          {person && <SharePurposes key={person.id} person={person} shared={shared} />}
        </>
      )}
      <Button kind="quiet" onClick={discard}>
        {t('action.cancel')}
      </Button>
    </>
  );
}

export function ShareScreen(): ReactNode {
  const [shared, setShared] = useState<Sorted | 'unreadable'>();
  const missed = useSearchParams()[0].has('missed') || shared === 'unreadable';
  useEffect(() => {
    sortShared(device().account.id).then(setShared, () => setShared('unreadable'));
  }, []);
  return (
    <Page title={t('shared.title')} back="/">
      {missed && <EmptyState icon={TriangleAlert} title={t('shared.missed')} text={t('shared.missedText')} />}
      {!missed && shared?.count === 0 && (
        <EmptyState icon={Share2} title={t('shared.none')} text={t('shared.noneText')} />
      )}
      {!missed && shared && shared.count > 0 && <Shared shared={shared} />}
    </Page>
  );
}
