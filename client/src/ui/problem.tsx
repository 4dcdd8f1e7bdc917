import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

/** What went wrong, beside the control that it concerns. Without a text it draws nothing. */
export function Problem({ id, text }: { id?: string; text: string | undefined }): ReactNode {
  if (!text) return null;
  return (
    <p id={id} className="problem" role="alert">
      <CircleAlert size={16} />
      <span>{text}</span>
    </p>
  );
}
