import { t } from '@kith/shared/messages/translate';
import { setPreferences } from '@kith/shared/notifications/mutations';
import type { ReactNode } from 'react';
import { call, saveOrSay } from '../../device/save.ts';
import { attemptCall } from '../../network/attempt.ts';
import type { Loading } from '../../network/use-loaded.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { useSubmission } from '../../ui/form.tsx';
import { Problem } from '../../ui/problem.tsx';
import { Section } from '../../ui/section.tsx';

type Name = 'telegram' | 'email';

export function ChannelSwitch({ channel, on }: { channel: Name; on: boolean }): ReactNode {
  return (
    <Checkbox
      label={t(`${channel}.switch`)}
      checked={on}
      onChange={(to) => saveOrSay(call(setPreferences, { [channel]: to }))}
    />
  );
}

export interface Requests {
  busy: boolean;
  failure: string | undefined;
  send(request: () => Promise<unknown>): Promise<void>;
}

/** One request to the server at a time. The status is read again after each, since even a failed one can change it. */
export function useRequests({ reload }: Loading<unknown>): Requests {
  const { busy, failure, run } = useSubmission();
  const send: Requests['send'] = (request) =>
    run(async () => {
      const attempt = await attemptCall(async () => {
        await request();
        await reload();
      });
      if (!attempt.ok) void reload();
      return attempt;
    });
  return { busy, failure, send };
}

interface Props<Status> {
  channel: Name;
  status: Loading<Status>;
  failure: string | undefined;
  children(status: Status): ReactNode;
}

/** Until the server has said that a channel is there, a ticked switch could be a false comfort, so none is shown. */
export function ChannelCard<Status extends { setUp: boolean }>({
  channel,
  status,
  failure,
  children,
}: Props<Status>): ReactNode {
  const { value } = status;
  const unknown = status.failure?.unreachable ? t('channels.offline') : status.failure?.message;
  return (
    <Section title={t(`${channel}.title`)}>
      <div className="card stack tight">
        {value?.setUp ? (
          children(value)
        ) : (
          <p className="muted">{value ? t('channels.notSetUp') : (unknown ?? t('channels.checking'))}</p>
        )}
        <Problem text={failure} />
      </div>
    </Section>
  );
}
