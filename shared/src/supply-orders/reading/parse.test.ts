import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { madeUpReceipt, readOn } from '../../../../testing/made-up-receipts.ts';
import { validate } from '../../model/validate.ts';
import { supplyOrderFields } from '../entities.ts';
import { parseReceipt } from './parse.ts';

/** Lines are parted by ` // `, and a word that ends in `~` was read with doubt. */
function parse(receipt, sellers = []) {
  const words = receipt
    .split(' // ')
    .map((line) =>
      line.split(' ').map((word) => ({ text: word.replace(/~$/, ''), sure: !word.endsWith('~') })),
    );
  return parseReceipt(words, { today: readOn, sellers });
}

describe('the amount', () => {
  test.each([
    ['SUBTOTAL 11.50 // TAX 0.90 // TOTAL 12.40 // CASH 20.00 // CHANGE 7.60', 12.4],
    ['Sub total 11.50 // Total VAT 0.90 // Total (incl. VAT) £12.40', 12.4],
    ['TOTAL 12.40 // TOTAL SAVINGS 3.00 // TOTAL ITEMS 3 // POINTS BALANCE 44.10', 12.4],
    ['BRIGHT TOTAL 75ML 3.50 // TOTAL 3 ITEMS 12.40', 12.4],
    ['TOTAL 12.40 // VISA 12.40 // BALANCE DUE 0.00', 12.4],
    ['TOTAL 30.00 // CASH 10.00 // VISA 20.00', 30],
    ['TOTAL 12.42 // CASH 20.00 // CHANGE 7.60', 12.42],
    ['TOTAL 12.40 // CASH 20.00', 12.4],
    ['TOTAL // $1,234.50', 1234.5],
    ['TOTAL 0.00', 0],
    ['BASE IMPONIBLE 11,92 // TOTAL IVA 0,48 // TOTAL IVA INCLUIDO 12,40 €', 12.4],
    ['TOTAL PVP 40,00 // TOTAL A PAGAR 4,00 // ENTREGADO 10,00 // CAMBIO 6,00', 4],
    ['IMPORTE TOTAL: 1.234,50', 1234.5],
    ['NETO $10.916 // IVA 19% $2.074 // TOTAL $12.990 // EFECTIVO $20.000 // VUELTO $7.010', 12_990],
    ['QTD. TOTAL DE ITENS 3 // VALOR TOTAL R$ 50,00 // DESCONTO R$ 5,00 // VALOR A PAGAR R$ 45,00', 45],
    ['VALOR TOTAL R$ 50,00 // Desconto -5,00 // Dinheiro 50,00 // Troco 5,00', 45],
    ['Total (Euros): 1 212,40 // Taxa Valor IVA // Total 11,70 0,70 12,40', 1212.4],
    ['TOTAL R$ 12,40 // Valor aprox. dos tributos R$ 3,10', 12.4],
    ['T0TAI 1O.5O', 10.5],
    ['T O T A L 12 ,40', 12.4],
    ['IOTAL.......12.40', 12.4],
    ['SUBT0TAL 11.50 // TOTAL 12.40', 12.4],
    ['SUBTOTAL 11.50 // TAX 0.90 // TOTAL 72.40 // CASH 20.00 // CHANGE 7.60', 12.4],
    ['TOTAL 12.40~ // CARD 12.40', 12.4],
  ])('%s', (receipt, amount) => expect(parse(receipt).amount).toBe(amount));

  test.each([
    'PLASTERS 3.50 // CASH 20.00',
    'SUBTOTAL 11.50 // TAX 0.90',
    'TOTAL 1240',
    'TOTAL 12.4',
    'TOTAL 12.40~',
    'A 1.00 // B 1.00 // C 10.40 // TOTAL 12.40~',
    'PLASTERS 3.50~ // GAUZE 8.90~ // TOTAL 72.40',
    'TOTAL 72.40 // CARD 12.40',
    'TOTAL 12.40 // TOTAL 9.10',
    'TOTAL -12.40',
    'TOTAL 12,40-',
    'TOTAL 999999999999.00',
    'TOTAL 12.06.26',
  ])('is left empty for %s', (receipt) => expect(parse(receipt).amount).toBeUndefined());
});

describe('the date', () => {
  test.each([
    ['VAT No 1 // 03/04/2026 10:15', '2026-04-03'],
    ['Fairview, OH 44000 // 03/04/26', '2026-03-04'],
    ['Fecha: 03-04-26', '2026-04-03'],
    ['CNPJ 00.000.000/0001-00 // Emissão: 03.04.2026', '2026-04-03'],
    ['Data: 2026-04-03', '2026-04-03'],
    ['25/04/2026', '2026-04-25'],
    ['04/25/2026', '2026-04-25'],
    ['03/11/2026', '2026-03-11'],
    ['3rd April 2026', '2026-04-03'],
    ['03APR26 10:15', '2026-04-03'],
    ['Apr 3, 2026', '2026-04-03'],
    ['3 de abril de 2026', '2026-04-03'],
    ['3 de março de 2026', '2026-03-03'],
    ['24-dic-2025', '2025-12-24'],
    ['25/O4/2O26', '2026-04-25'],
    ['Prescribed 20/04/2026 // 25/04/2026 // Return by 25/05/2026', '2026-04-25'],
    ['Caducidad: 30/05/2026 // Fecha 25/04/2026', '2026-04-25'],
    ['20/04/2026 // 25/04/2026 10:15', '2026-04-25'],
    ['21/06/2026', '2026-06-21'],
  ])('%s', (receipt, date) => expect(parse(receipt).orderedOn).toBe(date));

  test.each([
    '03/04/2026',
    'Farmacia Sol // San Juan, PR 00900 // 03/04/2026',
    'VAT No 1 // 03/11/2026',
    '31/04/2026',
    '25/04/2020',
    '25/04/2026~',
    '20/04/2026 // 25/04/2026',
    'DOB 25/04/2026',
    'Tel 91-25-04-26-11',
  ])('is left empty for %s', (receipt) => expect(parse(receipt).orderedOn).toBeUndefined());

  test('of two readings, one from the last fortnight is taken', () => {
    const words = [[{ text: '03/04/2026', sure: true }]];
    expect(parseReceipt(words, { today: '2026-04-05', sellers: [] }).orderedOn).toBe('2026-04-03');
  });
});

describe('the seller', () => {
  test.each([
    ['*** Mill Lane Pharmacy *** // 14 Mill Lane', 'Mill Lane Pharmacy'],
    ['CUSTOMER COPY // Welcome to Maple Street Pharmacy #1042', 'Maple Street Pharmacy'],
    ['FACTURA SIMPLIFICADA // Farmacia Núñez', 'Farmacia Núñez'],
    ['FARMÁCIA // SÃO BRÁS // Rua do Moinho 14', 'FARMÁCIA SÃO BRÁS'],
    ['Harbour // Chemist', 'Harbour Chemist'],
    ['Oakfield Health // TOTAL 3.50 // Ask in our pharmacy', 'Oakfield Health'],
    ['Dear Rosa // It was good to see you', undefined],
    ['14 Mill Lane // TOTAL 3.50', undefined],
    ['SALES RECEIPT // TOTAL 3.50', undefined],
    ['Mlll~ Lane Pharmacy', undefined],
  ])('%s', (receipt, seller) => expect(parse(receipt).seller).toBe(seller));

  test('is spelt as in an earlier order, despite slips', () => {
    const known = ['', 'Hill Top Pharmacy', 'Mill Lane Pharmacy'];
    expect(parse('M1LL~ LANE PHARMACV~', known).seller).toBe('Mill Lane Pharmacy');
    expect(parse('PARK LANE PHARMACY', known).seller).toBe('PARK LANE PHARMACY');
  });
});

test('made-up receipts of six countries, read without a slip, give their orders', () => {
  for (let seed = 0; seed < 300; seed++) {
    const { lines, order } = madeUpReceipt(seed);
    expect(parse(lines.map((line) => [line].flat().join(' ')).join(' // ')), `seed ${seed}`).toEqual(order);
  }
});

test('whatever was read, each field is empty or can be saved', () => {
  const word = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.stringMatching(/^[\d.,/$-]{1,12}$/),
    fc.constantFrom('TOTAL', 'CASH', 'CHANGE', 'Pharmacy', '//', '//', '9.99', '20.00', '25/04/2026'),
  );
  const filled = new Set();
  fc.assert(
    fc.property(fc.array(word, { maxLength: 30, size: 'max' }), (words) => {
      for (const [field, value] of Object.entries(parse(words.join(' ')))) {
        if (value === undefined) continue;
        filled.add(field);
        expect(validate(supplyOrderFields[field], value).ok).toBe(true);
      }
    }),
    { seed: 1, numRuns: 1_000 },
  );
  expect(filled.size).toBe(3);
});
