import { t } from '@kith/shared/messages/translate';
import type { Problem } from '@kith/shared/model/validate';
import { TriangleAlert } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Notice } from './notice.tsx';

/** How a submission ended: well, with problems in its fields, or with a failure of the whole. */
export type Attempt = { ok: true } | { ok: false; problems: Problem[] } | { ok: false; failure: string };

export interface Submission {
  busy: boolean;
  failure: string | undefined;
  problems: Problem[];
  problem(path: string): string | undefined;
  /** A second tap while the first is under way does nothing. */
  run(work: () => Promise<Attempt>): Promise<void>;
}

/** A form that has saved stays on screen for a moment, and the second half of a double tap lands there. */
const doubleTapMs = 400;

export function useSubmission(): Submission {
  const [outcome, setOutcome] = useState<Attempt | 'busy'>();
  const blockedUntil = useRef(0);
  const failed = typeof outcome === 'object' && !outcome.ok ? outcome : undefined;
  const problems = failed && 'problems' in failed ? failed.problems : [];
  return {
    busy: outcome === 'busy',
    failure: failed && 'failure' in failed ? failed.failure : undefined,
    problems,
    problem: (path) =>
      problems.find((problem) => problem.path === path || problem.path === `changes.${path}`)?.message,
    async run(work) {
      if (performance.now() < blockedUntil.current) return;
      blockedUntil.current = Infinity;
      setOutcome('busy');
      const attempt = await work().catch((): Attempt => ({ ok: false, failure: t('failure.unexpected') }));
      blockedUntil.current = attempt.ok ? performance.now() + doubleTapMs : 0;
      setOutcome(attempt);
    },
  };
}

interface Props {
  submission: Submission;
  onSubmit(): Promise<Attempt>;
  /** The buttons, which stay under the thumb on a page of their own. */
  actions: ReactNode;
  children: ReactNode;
}

/** A refusal keeps what was typed, and takes the user to the first field at fault. */
export function Form({
  submission: { problems, failure, run },
  onSubmit,
  actions,
  children,
}: Props): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [unplaced, setUnplaced] = useState<string>();
  const [first] = problems;
  useEffect(() => {
    const field = first && form.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    field?.focus();
    setUnplaced(field ? undefined : first?.message);
  }, [first]);

  // An update does not reload the page while any element is marked as unsaved.
  const [unsaved, setUnsaved] = useState(false);
  async function submit(): Promise<Attempt> {
    const attempt = await onSubmit();
    if (attempt.ok) setUnsaved(false);
    return attempt;
  }

  const message = failure ?? unplaced;
  return (
    <form
      ref={form}
      className="stack form"
      noValidate
      data-unsaved={unsaved}
      onChange={() => setUnsaved(true)}
      onSubmit={(event) => {
        event.preventDefault();
        void run(submit);
      }}
    >
      {children}
      <div className="stack tight form-actions">
        {message && (
          <Notice tone="warning" icon={TriangleAlert} role="alert">
            {message}
          </Notice>
        )}
        <div className="actions">{actions}</div>
      </div>
    </form>
  );
}
