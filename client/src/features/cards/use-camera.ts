import { type RefObject, useEffect, useEffectEvent, useState, useSyncExternalStore } from 'react';
import { detect } from './detect.ts';

export type Camera = 'starting' | 'looking' | 'denied' | 'absent' | 'failed';

const pauseMs = 150;
const troubles: Record<string, Camera> = { NotAllowedError: 'denied', NotFoundError: 'absent' };

function onVisibility(tell: () => void): () => void {
  document.addEventListener('visibilitychange', tell);
  return () => document.removeEventListener('visibilitychange', tell);
}

/** Gives what each frame holds until the signal. The camera is let go however it ends, even if that was before it started. */
async function* frames(video: HTMLVideoElement, signal: AbortSignal): AsyncGenerator<string[]> {
  if (!navigator.mediaDevices) throw new DOMException('No camera', 'NotFoundError');
  const stream = await navigator.mediaDevices.getUserMedia({
    video: { facingMode: 'environment', width: { ideal: 1_280 } },
  });
  function release(): void {
    for (const track of stream.getTracks()) track.stop();
  }
  signal.addEventListener('abort', release);
  try {
    signal.throwIfAborted();
    video.srcObject = stream;
    await video.play();
    while (stream.active) {
      if (video.readyState >= video.HAVE_CURRENT_DATA) yield await detect(await createImageBitmap(video));
      await new Promise((resolve) => setTimeout(resolve, pauseMs));
    }
    throw new Error('The camera has stopped');
  } finally {
    release();
  }
}

/** Holds the camera only while its picture is on screen and the app is in front. */
export function useCamera(
  video: RefObject<HTMLVideoElement | null>,
  onCodes: (texts: string[]) => void,
): Camera {
  const [camera, setCamera] = useState<Camera>('starting');
  const hidden = useSyncExternalStore(onVisibility, () => document.hidden);
  const tell = useEffectEvent(onCodes);
  useEffect(() => {
    if (hidden || !video.current) return;
    const leaving = new AbortController();
    const { signal } = leaving;
    async function watch(element: HTMLVideoElement): Promise<void> {
      for await (const texts of frames(element, signal)) {
        if (signal.aborted) return;
        setCamera('looking');
        if (texts.length > 0) tell(texts);
      }
    }
    watch(video.current).catch((error) => signal.aborted || setCamera(troubles[error?.name] ?? 'failed'));
    return () => leaving.abort();
  }, [hidden, video]);
  return camera;
}
