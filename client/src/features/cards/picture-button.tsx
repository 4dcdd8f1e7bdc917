import { FileRefusal } from '@kith/shared/attachments/file-refusal';
import { inspect } from '@kith/shared/attachments/inspect';
import { t } from '@kith/shared/messages/translate';
import { Image } from 'lucide-react';
import { type ChangeEvent, type ReactNode, useRef } from 'react';
import { Button } from '../../ui/button.tsx';
import { detect } from './detect.ts';

/** It is checked as an attachment would be before it is decoded, but it is not kept. */
async function codesIn(file: File): Promise<string[]> {
  const { kind } = await inspect(file, file.name);
  return kind === 'image' ? detect(await createImageBitmap(file)) : [];
}

export function PictureButton(props: {
  onCodes(texts: string[]): void;
  onRefusal(reason: string): void;
}): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  function take({ target }: ChangeEvent<HTMLInputElement>): void {
    const file = target.files?.[0];
    // The same file can then be chosen again.
    target.value = '';
    if (!file) return;
    codesIn(file).then(props.onCodes, (error: unknown) => {
      const says = error instanceof FileRefusal && error.code !== 'fileKind';
      props.onRefusal(says ? error.message : t('cardScan.notPicture'));
    });
  }
  return (
    <>
      <Button icon={Image} onClick={() => picker.current?.click()}>
        {t('cardScan.choose')}
      </Button>
      <input ref={picker} type="file" accept="image/*" hidden onChange={take} />
    </>
  );
}
