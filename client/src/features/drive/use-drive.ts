import type { DriveState } from '@kith/shared/drive/status';
import { useCallback, useEffect } from 'react';
import { api } from '../../device/session.ts';
import { type Loading, useLoaded } from '../../network/use-loaded.ts';

const asking = new Map<string, Promise<DriveState>>();
const showing = new Set<() => Promise<void>>();

/** A screen's status and its upload buttons share one request. */
function ask(personId: string): Promise<DriveState> {
  const answer =
    asking.get(personId) ?? api.drive.status.query({ personId }).finally(() => asking.delete(personId));
  asking.set(personId, answer);
  return answer;
}

async function reloadDrive(): Promise<void> {
  asking.clear();
  await Promise.all([...showing].map((reload) => reload()));
}

/** Key its component by the person, or the last person's answer shows until the next one's arrives. */
export function useDrive(personId: string): Loading<DriveState> {
  const status = useLoaded(useCallback(() => ask(personId), [personId]));
  const { reload } = status;
  useEffect(() => {
    showing.add(reload);
    return () => void showing.delete(reload);
  }, [reload]);
  return { ...status, reload: reloadDrive };
}
