import { resetPath } from '@kith/shared/devices/password-reset';
import { t } from '@kith/shared/messages/translate';
import { lazy, type ReactNode, Suspense } from 'react';
import { Route, Switch } from 'wouter';
import { session } from '../device/session.ts';
import { useStore } from '../device/store.ts';
import { Outside } from '../features/account/outside.tsx';
import { SignIn } from '../features/account/sign-in.tsx';
import { spoken } from '../language/speak.ts';
import { Toasts } from '../ui/toast.tsx';
import { Shell } from './shell.tsx';

const Setup = lazy(() => import('../features/account/setup.tsx'));
const Join = lazy(() => import('../features/account/join.tsx'));
const ResetPassword = lazy(() => import('../features/password-reset/reset-password.tsx'));

export function App(): ReactNode {
  // A change of language draws everything again, and keeps every screen's state.
  useStore(spoken);
  if (!isSecureContext) return <Outside title={t('app.needsHttps')} text={t('app.needsHttpsText')} />;
  return (
    <Suspense>
      <Switch>
        <Route path="/setup" component={Setup} />
        <Route path="/join" component={Join} />
        <Route path={resetPath} component={ResetPassword} />
        <Route path="/sign-in" component={SignIn} />
        <Route>{session ? <Shell /> : <SignIn />}</Route>
      </Switch>
      <Toasts />
    </Suspense>
  );
}
