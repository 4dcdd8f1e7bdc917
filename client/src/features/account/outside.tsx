import { resetPath } from '@kith/shared/devices/password-reset';
import { t } from '@kith/shared/messages/translate';
import { type ReactNode, useEffect } from 'react';
import { Logo } from '../../ui/logo.tsx';
import { DismissedNotice } from '../devices/dismissed-notice.tsx';
import { LanguageChoice } from '../language/choice.tsx';

/** The frame of the screens that come before signing in. */
export function Outside({
  title,
  text,
  children,
}: {
  title: string;
  text: string;
  children?: ReactNode;
}): ReactNode {
  useEffect(() => {
    document.title = t('app.pageTitle', { title });
  }, [title]);
  return (
    <main className="outside">
      <Logo />
      <div className="stack tight">
        <h1>{title}</h1>
        <p className="muted">{text}</p>
      </div>
      {/* An invitation or a reset link has a story of its own. */}
      {!['/join', '/setup', resetPath].includes(location.pathname) && <DismissedNotice />}
      {children}
      <LanguageChoice />
    </main>
  );
}
