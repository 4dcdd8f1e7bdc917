import { type AttachmentArgs, attachmentArgs } from '@kith/shared/attachments/entities';
import { photoType } from '@kith/shared/attachments/file-types';
import { type Part, partPath } from '@kith/shared/attachments/paths';
import { useEffect, useEffectEvent, useState } from 'react';
import { device } from '../../device/device.ts';
import { useStoreIs } from '../../device/store.ts';
import { timedFetch } from '../../network/timed-fetch.ts';
import { shelf } from './sending.ts';

type Missing = 'unreachable' | 'gone' | 'onItsWay';
export type Loaded = { address: string } | { missing: Missing };

async function load(
  file: AttachmentArgs,
  part: Part,
  onServer: boolean,
  signal: AbortSignal,
): Promise<ArrayBuffer | Missing> {
  const held = await shelf()
    .use(file.id, part)
    .catch(() => undefined);
  if (held) return held;
  if (!onServer) return 'onItsWay';
  const patience = { answerMs: 20_000, idleMs: 20_000 };
  const init = { signal, priority: 'low' } as const;
  const response = await timedFetch(fetch, partPath(file.id, part), init, patience).catch(() => undefined);
  if (response?.status === 404) return 'gone';
  // A captive portal's page must not be cached in the file's place.
  if (!response?.ok || response.headers.get('content-type') !== 'application/octet-stream')
    return 'unreachable';
  const bytes = await response.arrayBuffer();
  // With no room to keep it, it is still shown.
  await Promise.allSettled([
    shelf().add({ ...attachmentArgs.parse(file), state: 'kept' }, { [part]: bytes }),
  ]);
  return bytes;
}

/** An address for a part's bytes, from this device or else from the server. Undefined while they are being read. */
export function usePart(file: AttachmentArgs, part: Part, onServer: boolean): Loaded | undefined {
  const [loaded, setLoaded] = useState<Loaded>();
  const online = useStoreIs(device().connection, (connection) => connection !== 'offline');
  const address = loaded && 'address' in loaded ? loaded.address : undefined;

  const fetchInto = useEffectEvent(async (signal: AbortSignal) => {
    const bytes = await load(file, part, onServer, signal);
    if (signal.aborted) return;
    if (typeof bytes === 'string') return setLoaded({ missing: bytes });
    // The address is of Kith's own origin, so only a photo is given a type that a browser would show.
    const type = file.type === photoType ? photoType : 'application/octet-stream';
    setLoaded({ address: URL.createObjectURL(new Blob([bytes], { type })) });
  });
  const occasion = !address && [onServer, online].join();
  useEffect(() => {
    if (!occasion) return;
    const leaving = new AbortController();
    void fetchInto(leaving.signal);
    return () => leaving.abort();
  }, [occasion]);
  useEffect(() => (address ? () => URL.revokeObjectURL(address) : undefined), [address]);
  return loaded;
}
