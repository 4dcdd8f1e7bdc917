import { expect, test } from 'vitest';
import { searchPeople } from './search.ts';

const people = [
  ['Rosemarie O’Neil', '', '07700 900123'],
  ['José María Núñez', 'Pepe', '+34 612 345 678'],
  ['Søren Łukasz Weiß', '', '+44 (0)20 7946 0018'],
  ['Anne-Marie da Silva', 'Room 12', ''],
  ['王小明', '', '(11) 91234-0056'],
].map(([name, nickname, phone]) => ({ name, nickname, phone }));

test.each([
  ['', [0, 1, 2, 3, 4]],
  ['  ', [0, 1, 2, 3, 4]],
  ['nunez JOSE', [1]],
  ['Núñez, José', [1]],
  ['pepe nun', [1]],
  ['oneil', [0]],
  ["o'neil", [0]],
  ['o neil', [0]],
  ['soren weiss lukasz', [2]],
  ['annemarie', [3]],
  ['dasilva', [3]],
  ['marie', [3, 0]],
  ['小明', [4]],
  ['room 12', [3]],
  ['jose silva', []],
  ['07700900123', [0]],
  ['+44 7700 900123', [0]],
  ['0044-7700-900-123', [0]],
  ['０７７００', [0]],
  ['612345678', [1]],
  ['020 7946', [2]],
  ['+442079460018', [2]],
  ['+55 11 91234 0056', [4]],
  ['+44 7700', [0]],
  ['+34', [1]],
  ['0056', [4]],
  ['0018', [2]],
  ['rose 900123', [0]],
  ['jose 900123', []],
  ['07700 900124', []],
])('"%s" finds %j', (text, found) => {
  expect(searchPeople(people, text)).toEqual(found.map((index) => people[index]));
});
