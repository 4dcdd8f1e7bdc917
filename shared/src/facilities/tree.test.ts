import { expect, test } from 'vitest';
import { inTreeOrder, placementProblem } from './tree.ts';

const under = (id, parentId = null) => ({ id, parentId, name: id });
const tree = [
  under('e', 'd'),
  under('y', 'x'),
  under('d', 'c'),
  under('x'),
  under('c', 'b'),
  under('b', 'a'),
  under('a'),
];

test('each parent comes before its children, with what is above it', () => {
  const paths = inTreeOrder(tree).map(({ organisation, above }) =>
    [...above, organisation].map(({ id }) => id).join(''),
  );
  expect(paths).toEqual(['a', 'ab', 'abc', 'abcd', 'abcde', 'x', 'xy']);
});

test.each([
  ['a new top', under('n'), undefined],
  ['a sixth level', under('n', 'e'), undefined],
  ['a branch that ends at the sixth level', under('x', 'd'), undefined],
  ['a branch whose end would be the seventh', under('x', 'e'), 'organisationTooDeep'],
  ['a move to the top', under('c'), undefined],
  ['its own parent', under('b', 'b'), 'organisationCycle'],
  ['a new one that is its own parent', under('n', 'n'), 'organisationCycle'],
  ['under its grandchild', under('a', 'c'), 'organisationCycle'],
  ['under one that is not there', under('b', 'gone'), 'organisationGone'],
])('%s', (_, saved, problem) => {
  expect(placementProblem(tree, saved)).toBe(problem);
});
