import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { BellOff, BellRing } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useStore } from '../../device/store.ts';
import { useKept } from '../../device/use-kept.ts';
import { explainFailure } from '../../network/api.ts';
import { Button } from '../../ui/button.tsx';
import { useSubmission } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Problem } from '../../ui/problem.tsx';
import type { CaredFor } from '../people/use-people.ts';
import { type PushState, pushState, turnPushOff, turnPushOn } from './push.ts';
import { useSwitchedOff } from './use-switched-off.ts';

/** In full, since a template would put every message that begins with `push.` in the first script. */
const titles = {
  on: 'push.on',
  off: 'push.off',
  blocked: 'push.blocked',
  unsupported: 'push.unsupported',
  installFirst: 'push.installFirst',
  switchedOff: 'push.switchedOff',
} as const;

export function PushNotice({ state, onDismiss }: { state: PushState; onDismiss?(): void }): ReactNode {
  const { busy, failure, run } = useSubmission();
  const switchedOff = useSwitchedOff('push');
  const said = switchedOff ? 'switchedOff' : state;
  const change = (work: () => Promise<void>): Promise<void> =>
    run(() =>
      work().then(
        () => ({ ok: true }),
        (error: unknown) => ({
          ok: false,
          failure: error instanceof DOMException ? t('push.browserFailed') : explainFailure(error),
        }),
      ),
    );
  return (
    <Notice
      tone={switchedOff ? 'warning' : state === 'on' ? 'good' : 'accent'}
      icon={said === 'on' ? BellRing : BellOff}
      title={t(titles[said])}
    >
      <p className="small">{t(`push.${said}.text`)}</p>
      <Problem text={failure} />
      <div className="inline">
        {said === 'off' && (
          <Button kind="primary" disabled={busy} onClick={() => change(turnPushOn)}>
            {t('push.turnOn')}
          </Button>
        )}
        {state === 'on' && !onDismiss && (
          <Button disabled={busy} onClick={() => change(turnPushOff)}>
            {t('push.turnOff')}
          </Button>
        )}
        {onDismiss && (
          <Button kind="quiet" onClick={onDismiss}>
            {t(switchedOff ? 'push.understood' : 'action.notNow')}
          </Button>
        )}
      </div>
    </Notice>
  );
}

/** Asks those who are alerted first, until they answer. They are also told each time that an admin switches push off. */
export function PushPrompt({ person }: { person: CaredFor }): ReactNode {
  const state = useStore(pushState);
  const switchedOff = useSwitchedOff('push');
  const [dismissed, setDismissed] = useKept<boolean>('pushPromptDismissed');
  const [told, setTold] = useKept<boolean>('toldPushIsOff');
  useEffect(() => {
    if (told && !switchedOff) setTold(undefined);
  });
  if (!state || !can(person.seat, 'alertedFirst')) return null;
  if (switchedOff) return !told && <PushNotice state={state} onDismiss={() => setTold(true)} />;
  if (state === 'on' || dismissed) return null;
  return <PushNotice state={state} onDismiss={() => setDismissed(true)} />;
}
