/** Numbers from 0 to 1 that a seed repeats. */
export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39;
    return (state >>> 0) / 2 ** 32;
  };
}

/** The day on which every made-up receipt is read. */
export const readOn = '2026-06-20';

const english = {
  language: 'en',
  items: ['PARACETAMOL 500MG 16', 'TEST STRIPS 50', 'LANCETS 0.30MM', 'TOTAL CARE PASTE', 'GLUCOSE TABLETS'],
  mark: '.',
  subtotal: 'SUBTOTAL',
  cash: ['CASH', 'CHANGE'],
  card: 'VISA DEBIT',
};
const portuguese = {
  language: 'pt',
  items: ['PARACETAMOL 500MG', 'TIRAS DE TESTE 50', 'LANCETAS 0,30MM', 'PASTA TOTAL 75ML', 'SORO 100ML'],
  mark: ',',
  cash: ['DINHEIRO', 'TROCO'],
};
const spanish = {
  language: 'es',
  items: ['PARACETAMOL 650MG', 'TIRAS REACTIVAS 50', 'LANCETAS 0,30MM', 'PASTA TOTAL 75ML', 'GASAS 20X20'],
  cash: ['EFECTIVO', 'CAMBIO'],
  card: 'TARJETA',
};

/** How each country's tills are imagined to print. The shops do not exist. */
const countries = [
  {
    ...english,
    sellers: ['Mill Lane Pharmacy', 'HARBOUR CHEMIST', 'Oakfield Health'],
    head: ['14 Mill Lane, Eastwick', 'VAT No 000 1234 56'],
    total: ['TOTAL', 'TOTAL TO PAY', 'Total £'],
    date: (y, m, d) => `${d}/${m}/${y}`,
    foot: 'Returns accepted until 30/07/2026',
  },
  {
    ...english,
    sellers: ['MAPLE STREET PHARMACY', 'Lakeside Drugstore', 'Corner Care'],
    head: ['210 Maple Street', 'Fairview, OH 44000'],
    addedTax: 'TAX 7.25%',
    total: ['TOTAL', 'AMOUNT DUE', 'Total $'],
    date: (y, m, d) => `${m}/${d}/${y.slice(2)}`,
    foot: 'TOTAL SAVINGS 3.20',
  },
  {
    ...spanish,
    sellers: ['FARMACIA DEL MOLINO', 'Farmacia Núñez Peña', 'Farmacia San Andrés'],
    head: ['C/ del Molino 14', 'NIF 00000000T'],
    mark: ',',
    total: ['TOTAL', 'TOTAL A PAGAR', 'TOTAL IVA INCLUIDO'],
    date: (y, m, d) => `Fecha: ${d}-${m}-${y}`,
    foot: 'Gracias por su visita',
  },
  {
    ...spanish,
    sellers: ['FARMACIAS DEL LAGO', 'Botica La Colina', 'Farmacia El Faro'],
    head: ['Av. del Lago 210', 'RFC XAXX010101000'],
    mark: '.',
    subtotal: 'SUBTOTAL',
    addedTax: 'IVA',
    total: ['TOTAL', 'TOTAL $', 'IMPORTE TOTAL'],
    date: (y, m, d) => `${d}/${m}/${y}`,
    foot: 'SU AHORRO 3.20',
  },
  {
    ...portuguese,
    sellers: ['FARMÁCIA DO MOINHO', 'Farmácia São Brás', 'Farmácia Conceição'],
    head: ['Rua do Moinho 14', 'NIF 999999990'],
    total: ['TOTAL', 'Total (Euros):', 'TOTAL A PAGAR'],
    card: 'MULTIBANCO',
    date: (y, m, d) => `Data: ${y}-${m}-${d}`,
    foot: 'Obrigado pela sua visita',
  },
  {
    ...portuguese,
    sellers: ['DROGARIA BOA VISTA', 'Drogaria do Lago Ltda', 'FARMÁCIA IPÊ'],
    head: ['CNPJ 00.000.000/0001-00', 'Av. do Lago, 210'],
    subtotal: 'SUBTOTAL R$',
    total: ['VALOR TOTAL R$', 'VALOR A PAGAR R$', 'TOTAL R$'],
    card: 'CARTÃO DE DÉBITO',
    date: (y, m, d) => `Emissão: ${d}/${m}/${y}`,
    foot: 'Tributos totais R$ 3,20',
  },
];

/** Its lines, each a centred text or a label and a price, and the order that they should give. */
export function madeUpReceipt(seed) {
  const random = randomFrom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const country = countries[seed % countries.length];
  const money = (cents) => (cents / 100).toFixed(2).replace('.', country.mark);
  const seller = country.sellers[below(3)];
  const orderedOn = new Date(Date.parse(readOn) - below(120) * 86_400_000).toISOString().slice(0, 10);
  const prices = country.items.slice(below(4)).map((item) => [item, 99 + below(3_000)]);
  const subtotal = prices.reduce((sum, [, cents]) => sum + cents, 0);
  const tax = country.addedTax ? Math.round(subtotal * 0.0725) : 0;
  const total = subtotal + tax;
  const given = Math.ceil(total / 2_000) * 2_000;
  const [cash, change] = country.cash;
  const payment = [
    [
      [cash, given],
      [change, given - total],
    ],
    [[country.card, total]],
    [],
  ][below(3)];
  const figures = [
    ...prices,
    ...(country.subtotal ? [[country.subtotal, subtotal]] : []),
    ...(tax ? [[country.addedTax, tax]] : []),
    [country.total[below(3)], total],
    ...payment,
  ].map(([label, cents]) => [label, money(cents)]);
  const when = `${country.date(...orderedOn.split('-'))} ${10 + below(9)}:${10 + below(50)}`;
  const rule = '-'.repeat(30);
  const body = below(2) ? [when, rule, ...figures, rule] : [rule, ...figures, rule, when];
  return {
    language: country.language,
    lines: [seller, ...country.head, ...body, country.foot],
    order: { seller, orderedOn, amount: total / 100 },
  };
}
