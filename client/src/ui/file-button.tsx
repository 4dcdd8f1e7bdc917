import { type ComponentProps, type ReactNode, useRef } from 'react';
import { Button } from './button.tsx';

interface Props extends Pick<ComponentProps<typeof Button>, 'kind' | 'icon' | 'children'> {
  accept: string;
  /** On a phone, this opens the camera. */
  capture?: 'environment';
  onFile(file: File): void;
}

export function FileButton({ accept, capture, onFile, ...button }: Props): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  function take(input: HTMLInputElement): void {
    const file = input.files?.[0];
    // Or choosing the same file again would do nothing.
    input.value = '';
    if (file) onFile(file);
  }
  return (
    <>
      <Button {...button} onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        hidden
        {...{ accept, capture }}
        onChange={({ target }) => take(target)}
      />
    </>
  );
}
