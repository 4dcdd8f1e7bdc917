import { nearly, shapeOf } from './slips.ts';

/** What the amount on a line is. `due` is what was left to pay after discounts and insurance. */
export type Label = 'due' | 'total' | 'subtotal' | 'tax' | 'discount' | 'cash' | 'card' | 'change';

/** In English, Spanish and Portuguese. `filler` may stand beside a total without making it something else. */
const vocabulary = {
  total: 'total totals totales importe amount amt valor montante monto',
  due: 'due pay payable pagar grand balance geral',
  subtotal: 'subtotal sub base net neto imponible excl ex sin sem before',
  tax: 'tax taxes vat gst hst pst iva igic igv impuesto impuestos imposto impostos tributos cuota',
  included: 'incl inc including included incluido incluidos con com',
  discount:
    'discount discounts savings saved saving coupon descuento descuentos dto ahorro desconto descontos poupanca',
  cash: 'cash tendered tender efectivo entregado entrega recibido dinheiro numerario entregue recebido paid pagado pago',
  card: 'card visa mastercard amex debit credit contactless eftpos tarjeta cartao debito credito multibanco pix',
  change: 'change cambio vuelto devolver devolucion troco',
  filler:
    'the sale purchase order item items compra venta factura ticket articulos artigos itens utente cliente ' +
    'eur euro euros gbp usd cad aud nzd mxn brl',
};
type Sense = keyof typeof vocabulary;

const senses = new Map(
  (Object.keys(vocabulary) as Sense[]).flatMap((sense) =>
    vocabulary[sense].split(' ').map((word) => [shapeOf(word), sense] as const),
  ),
);

function senseOf(word: string): Sense | 'other' {
  const shape = shapeOf(word);
  const near = (): Sense | undefined =>
    [...senses].find(([known]) => known.length >= 5 && nearly(known, shape))?.[1];
  return (
    senses.get(shape) ?? (shape.length >= 5 ? near() : undefined) ?? (word.length > 2 ? 'other' : 'filler')
  );
}

/** A word that no list has makes a total something else: "Colgate Total" is toothpaste. */
export function labelOf(text: string): Label | undefined {
  const joined = text.replace(/\b(?:[a-z] ){3,}[a-z]\b/g, (spaced) => spaced.replaceAll(' ', ''));
  const words = joined.split(/[^a-z\d]+/).filter((word) => /[a-z]/.test(word));
  const has = new Set(words.map(senseOf));
  if (has.has('change')) return 'change';
  if (has.has('discount')) return 'discount';
  if (has.has('card')) return 'card';
  if (has.has('cash')) return 'cash';
  if (has.has('subtotal')) return 'subtotal';
  if (has.has('tax') && !has.has('included')) return 'tax';
  if (has.has('other')) return undefined;
  return has.has('due') ? 'due' : has.has('total') ? 'total' : undefined;
}
