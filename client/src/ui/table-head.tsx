import type { ReactNode } from 'react';

/** The column names of a table that is only read. `Table` has a head of its own, which sorts. */
export function TableHead({ names }: { names: string[] }): ReactNode {
  return (
    <thead>
      <tr>
        {names.map((name) => (
          <th key={name} scope="col">
            {name}
          </th>
        ))}
      </tr>
    </thead>
  );
}
