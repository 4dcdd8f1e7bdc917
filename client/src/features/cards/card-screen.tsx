import './cards.css';
import { cardAddress } from '@kith/shared/cards/code';
import { t } from '@kith/shared/messages/translate';
import { Printer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { initials } from '../../ui/avatar.tsx';
import { Button } from '../../ui/button.tsx';
import { Checkbox } from '../../ui/choices.tsx';
import { onUse } from '../../ui/on-use.tsx';
import { PersonPage } from '../people/person-page.tsx';
import type { CaredFor } from '../people/use-people.ts';

const QrCode = onUse(async () => (await import('../people/qr-code.tsx')).default);

function Card({ person }: { person: CaredFor }): ReactNode {
  const [withInitials, setWithInitials] = useState(false);
  return (
    <>
      <div className="qr-card">
        <QrCode text={cardAddress(location.origin, person.id)} label={t('qrCard.code')} />
        {withInitials && <strong>{initials(person.name)}</strong>}
        <p>{t('qrCard.caption')}</p>
      </div>
      <p className="muted">{t('qrCard.private')}</p>
      <Checkbox label={t('qrCard.initials')} checked={withInitials} onChange={setWithInitials} />
      <Button kind="primary" icon={Printer} onClick={() => print()}>
        {t('qrCard.print')}
      </Button>
    </>
  );
}

export function CardScreen(): ReactNode {
  return (
    <PersonPage title={t('qrCard.title')} back="/team" focused>
      {(person) => <Card person={person} />}
    </PersonPage>
  );
}
