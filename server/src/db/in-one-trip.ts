/**
 * Waits for statements that were sent together on one connection, which Postgres runs in order. It waits for
 * all of them even if one fails, so that no work goes on after its transaction's rollback, and it throws the
 * first failure, of which the later ones are only echoes.
 */
export async function inOneTrip<Work extends unknown[]>(
  ...work: Work
): Promise<{ [Place in keyof Work]: Awaited<Work[Place]> }> {
  for (const result of await Promise.allSettled(work)) if (result.status === 'rejected') throw result.reason;
  return Promise.all(work);
}
