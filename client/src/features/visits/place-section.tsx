import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import type { Visit } from '@kith/shared/visits/entities';
import { type PlaceStamp, placeStamp, stampPlace } from '@kith/shared/visits/places';
import { MapPin, MapPinOff } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { call, newId, saveOrSay } from '../../device/save.ts';
import { useRecords } from '../../device/use-records.ts';
import { Button, LinkButton } from '../../ui/button.tsx';
import { List } from '../../ui/list.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Section } from '../../ui/section.tsx';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { homePath } from './paths.ts';
import { StampRow } from './stamp-row.tsx';
import { useHome } from './use-home.ts';
import { useLocate } from './use-locate.ts';

function Stamper({ visit, again }: { visit: Visit; again: boolean }): ReactNode {
  const { finding, failure, locate } = useLocate();
  const [said, setSaid] = useState(false);
  const stamp = (place: PlaceStamp['place']): Promise<boolean> =>
    saveOrSay(call(stampPlace, { id: newId(), personId: visit.personId, visitId: visit.id, place }));
  async function measure(): Promise<void> {
    if (finding) return;
    setSaid(false);
    const position = await locate();
    if (position) await stamp(position);
  }
  return (
    <>
      <Button icon={MapPin} aria-busy={finding} onClick={measure}>
        {t(finding ? 'place.finding' : again ? 'place.stampAgain' : 'place.stamp')}
      </Button>
      {failure && !said ? (
        <Notice tone="neutral" icon={MapPinOff} role="status">
          <p>{t(`place.failed.${failure}`)}</p>
          <p>{t('place.sayInstead')}</p>
          <div className="actions">
            {(['home', 'elsewhere'] as const).map((place) => (
              <Button key={place} onClick={async () => setSaid(await stamp(place))}>
                {t(`place.say.${place}`)}
              </Button>
            ))}
          </div>
        </Notice>
      ) : (
        !again && <p className="muted small">{t('place.about')}</p>
      )}
    </>
  );
}

interface Props {
  visit: Visit;
  person: CaredFor;
  mayStamp: boolean;
}

export function PlaceSection({ visit, person, mayStamp }: Props): ReactNode {
  const stamps = useRecords(placeStamp, { where: { personId: person.id, visitId: visit.id } }) ?? [];
  const home = useHome(person.id);
  if (home === undefined || (stamps.length === 0 && !mayStamp)) return null;
  const setHome = !home?.position && can(person.seat, 'editProfile') && (
    <LinkButton kind="quiet" to={pathFor(homePath, person)}>
      {t('home.set')}
    </LinkButton>
  );
  return (
    <Section title={t('place.title')} action={setHome}>
      {stamps.length > 0 && (
        <List>
          {stamps.map((stamp) => (
            <StampRow key={stamp.id} stamp={stamp} person={person} presentHome={home?.position ?? null} />
          ))}
        </List>
      )}
      {mayStamp && <Stamper visit={visit} again={stamps.length > 0} />}
    </Section>
  );
}
