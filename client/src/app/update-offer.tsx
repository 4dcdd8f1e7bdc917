import { t } from '@kith/shared/messages/translate';
import { Sparkles } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import { toast } from '../ui/toast.tsx';

function refusesForForm(): boolean {
  const unsaved = document.querySelector('[data-unsaved="true"]') !== null;
  if (unsaved) toast(t('update.formFirst'));
  return unsaved;
}

/** Nothing waits if another tab has already taken the update. */
async function activateWaitingWorker(): Promise<void> {
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  if (!waiting) return;
  await new Promise((resolve) => {
    waiting.addEventListener('statechange', resolve, { once: true });
    waiting.postMessage({ type: 'SKIP_WAITING' });
  });
}

/** Only the tab that asks is reloaded. The others go on with their own version, and keep this offer. */
export function UpdateOffer(): ReactNode {
  const [busy, setBusy] = useState(false);
  async function update(): Promise<void> {
    if (refusesForForm()) return;
    setBusy(true);
    await activateWaitingWorker().finally(() => setBusy(false));
    // The old worker first finishes what it is sending, and a form may be begun in that time.
    if (!refusesForForm()) location.reload();
  }
  return (
    <Notice tone="accent" icon={Sparkles} role="status">
      <div className="spread">
        {t('app.update')}
        <Button disabled={busy} onClick={update}>
          {t('action.update')}
        </Button>
      </div>
    </Notice>
  );
}
