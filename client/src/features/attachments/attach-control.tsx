import './attachments.css';
import { t } from '@kith/shared/messages/translate';
import { Camera, Paperclip, TriangleAlert } from 'lucide-react';
import { type ChangeEvent, type ReactNode, useRef, useState } from 'react';
import { useStore } from '../../device/store.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import type { Attempt } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { preparing } from './queue-file.ts';

/** Takes the files in turn, and gives a sentence for each that was refused. */
export async function failuresOf(files: File[], onFile: (file: File) => Promise<Attempt>): Promise<string[]> {
  const attempts = await Promise.all(files.map(onFile));
  return [...new Set(attempts.flatMap((attempt) => ('failure' in attempt ? attempt.failure : [])))];
}

export function Failures({ failures }: { failures: string[] }): ReactNode {
  return (
    failures.length > 0 && (
      <Notice tone="warning" icon={TriangleAlert} role="alert">
        {failures.map((failure) => (
          <p key={failure} className="typed">
            {failure}
          </p>
        ))}
      </Notice>
    )
  );
}

interface Props {
  /** Such as `queueFile` or `addToDraft`. A failure is shown here. */
  onFile(file: File): Promise<Attempt>;
  /** Only icons, to go beside a text box. */
  compact?: boolean;
}

/** The camera is the phone's own app, so it needs no permission from the page. */
export function AttachControl({ onFile, compact }: Props): ReactNode {
  const [camera, picker] = [useRef<HTMLInputElement>(null), useRef<HTMLInputElement>(null)];
  const [failures, setFailures] = useState<string[]>([]);
  const busy = useStore(preparing) > 0;

  async function take({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const files = [...(target.files ?? [])];
    // The same file can then be chosen again.
    target.value = '';
    setFailures([]);
    setFailures(await failuresOf(files, onFile));
  }

  const ways = [
    { icon: Camera, label: t('attachment.takePhoto'), input: camera, way: 'camera' },
    { icon: Paperclip, label: t('attachment.chooseFile'), input: picker, way: 'file' },
  ];
  return (
    <>
      <Failures failures={failures} />
      {busy && (
        <label className="small muted attach-busy" role="status">
          {t('attachment.preparing')}
          <progress />
        </label>
      )}
      <div className={compact ? 'attach-icons' : 'actions'}>
        {ways.map(({ icon, label, input, way }) => {
          const shared = { icon, 'data-way': way, onClick: () => input.current?.click() };
          return compact ? (
            <IconButton key={way} label={label} {...shared} />
          ) : (
            <Button key={way} {...shared}>
              {label}
            </Button>
          );
        })}
        <input ref={camera} type="file" accept="image/*" capture="environment" hidden onChange={take} />
        {/* No `accept`: phones grey out good files whose type they misjudge, and the content decides. */}
        <input ref={picker} type="file" multiple hidden onChange={take} />
      </div>
    </>
  );
}
