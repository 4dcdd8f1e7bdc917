import { t } from '@kith/shared/messages/translate';
import { House } from 'lucide-react';
import type { ReactNode } from 'react';
import { UnsentBadge } from '../../ui/badge.tsx';
import { Row, Tile } from '../../ui/list.tsx';
import { pathFor } from '../people/use-people.ts';
import { homePath } from './paths.ts';
import { useHome } from './use-home.ts';

export function HomeRow({ personId }: { personId: string }): ReactNode {
  const home = useHome(personId);
  return (
    <Row
      picture={<Tile icon={House} />}
      title={t('home.title')}
      detail={home?.address ? <bdi>{home.address}</bdi> : t('home.hint')}
      badges={home && <UnsentBadge record={home} />}
      to={pathFor(homePath, { id: personId })}
    />
  );
}
