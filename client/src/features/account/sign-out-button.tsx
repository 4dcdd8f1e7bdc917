import { t } from '@kith/shared/messages/translate';
import { LogOut } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useUnsent } from '../../device/held-files.ts';
import { signOut } from '../../device/session.ts';
import { Button } from '../../ui/button.tsx';
import { Confirm } from '../../ui/sheet.tsx';

export function SignOutButton(): ReactNode {
  const [asking, setAsking] = useState(false);
  const { waiting, refused } = useUnsent();
  const count = waiting + refused;
  return (
    <>
      <Button icon={LogOut} onClick={() => setAsking(true)}>
        {t('signOut.action')}
      </Button>
      {asking && (
        <Confirm
          title={count > 0 ? t('signOut.unsentTitle', { count }) : t('signOut.title')}
          text={t(count > 0 ? 'signOut.unsentText' : 'signOut.text')}
          action={t(count > 0 ? 'signOut.anyway' : 'signOut.action')}
          onConfirm={signOut}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
