import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { nearness } from '@kith/shared/visits/nearness';
import { type PlaceStamp, type Position, removeStamp } from '@kith/shared/visits/places';
import { House, type LucideIcon, MapPin, MessageCircle, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { call, saveOrSay } from '../../device/save.ts';
import type { Shown } from '../../device/use-records.ts';
import { type Tone, UnsentBadge } from '../../ui/badge.tsx';
import { IconButton } from '../../ui/button.tsx';
import { formatDistance, formatMoment } from '../../ui/format.ts';
import { Row, Tile } from '../../ui/list.tsx';
import { Confirm } from '../../ui/sheet.tsx';
import { useNow } from '../../ui/use-now.ts';
import type { CaredFor } from '../people/use-people.ts';
import { positionText } from './words.ts';

interface Described {
  title: string;
  text: string;
  icon: LucideIcon;
  tone: Tone;
}

function describe(place: PlaceStamp['place'], home: Position | null): Described {
  if (typeof place === 'string')
    return {
      title: t(`place.said.${place}`),
      text: t('place.notMeasured'),
      icon: MessageCircle,
      tone: 'neutral',
    };
  if (!home) return { title: t('place.noHome'), text: positionText(place), icon: MapPin, tone: 'neutral' };
  const { verdict, metres, margin } = nearness(place, home);
  return {
    title: t(`place.verdict.${verdict}`),
    text: t('place.distance', { distance: formatDistance(metres), margin: formatDistance(margin) }),
    icon: verdict === 'near' ? House : MapPin,
    tone: verdict === 'near' ? 'good' : 'neutral',
  };
}

interface Props {
  stamp: Shown<PlaceStamp>;
  person: CaredFor;
  /** For a stamp that was made before there was a home. */
  presentHome: Position | null;
}

export function StampRow({ stamp, person, presentHome }: Props): ReactNode {
  const [asking, setAsking] = useState(false);
  const now = new Date(useNow()).toISOString();
  const { title, text, ...look } = describe(stamp.place, stamp.home ?? presentHome);
  const detail = (
    <>
      {text}
      <br />
      {formatMoment(stamp.savedAt)} · <bdi>{stamp.recordedByName}</bdi>
    </>
  );
  const remove = can(person.seat, 'correctEntry', { record: stamp, now }) && (
    <>
      <IconButton icon={Trash2} label={t('place.remove')} onClick={() => setAsking(true)} />
      {asking && (
        <Confirm
          title={t('place.removeTitle')}
          text={t('place.removeText')}
          action={t('place.remove')}
          onConfirm={() => saveOrSay(call(removeStamp, { id: stamp.id, personId: person.id }))}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
  return (
    <Row
      picture={<Tile {...look} />}
      title={title}
      badges={<UnsentBadge record={stamp} />}
      detail={detail}
      after={remove}
    />
  );
}
