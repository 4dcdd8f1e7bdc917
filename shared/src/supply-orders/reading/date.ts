import { dayMs } from '../../model/zoned-time.ts';

const months = [
  'jan january ene enero janeiro',
  'feb february febrero fev fevereiro',
  'mar march marzo marco',
  'apr april abr abril',
  'may mayo mai maio',
  'jun june junio junho',
  'jul july julio julho',
  'aug august ago agosto',
  'sep sept september septiembre set setiembre setembro',
  'oct october octubre out outubro',
  'nov november noviembre novembro',
  'dec december dic diciembre dez dezembro',
].map((names) => names.split(' '));

const year = String.raw`(?<year>20\d\d|\d\d)(?![\d/]|[.,:-]\d)`;
const spellings = [
  String.raw`(?<year>20\d\d)[/.-](?<month>\d\d)[/.-](?<day>\d\d)(?![\d/])`,
  String.raw`(?<first>\d\d?) ?(?<mark>[/.-]) ?(?<second>\d\d?) ?\k<mark> ?${year}`,
  String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?[ /.-]?(?:de )?(?<month>[a-z]{3,10})[ /.,-]{0,2}(?:del? )?${year}`,
  String.raw`(?<![a-z])(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?[,.]? ?(?<year>20\d\d)(?!\d)`,
].map((spelling) => new RegExp(String.raw`(?<![\d/]|\d[.,-])${spelling}`, 'g'));

/** What comes before a date that is not the purchase's: an expiry, a birth, a prescription or a last day for returns. */
const otherDate =
  /\b(exp\w*|use by|valid\w*|val|until|thru|before|returns?|refills?|dob|birth|born|prescri\w+|cad|caduc\w+|venc\w*|hasta|ate|nac\w*|nasc\w*|receta|receita|devoluc\w+|trocas?)\b\D*$/;

const states =
  'A[KLRZ]|C[AOT]|D[CE]|FL|GA|HI|I[ADLN]|K[SY]|LA|M[ADEINOST]|N[CDEHJMVY]|O[HKR]|P[AR]|RI|S[CD]|T[NX]|UT|V[AT]|W[AIVY]';
const american = new RegExp(String.raw`[a-z],? (${states}) \d{5}(-\d{4})?$|\bsales tax\b|\busd\b`, 'im');
const elsewhere =
  /[£€]|\br\$|\b(vat|abn|nhs|gbp|eur|iva|nif|cif|rfc|rut|cnpj|farmacia|drogaria|fecha|gracias|obrigad[oa])\b/;

type Order = 'dayFirst' | 'monthFirst' | undefined;

/** The receipt's own country decides, and never the phone's: people travel, and phones are set to other languages. */
function orderIn(text: string): Order {
  const [monthFirst, dayFirst] = [american.test(text), elsewhere.test(text)];
  if (monthFirst === dayFirst) return undefined;
  return monthFirst ? 'monthFirst' : 'dayFirst';
}

function calendarDate(year = '', month = '', day = ''): string[] {
  const number = Number(month) || months.findIndex((names) => names.includes(month)) + 1;
  const date = `${year.padStart(4, '20')}-${String(number).padStart(2, '0')}-${day.padStart(2, '0')}`;
  return new Date(date).getUTCDate() === Number(day) ? [date] : [];
}

function readings(
  { year, month, day, first, second }: Record<string, string | undefined>,
  order: Order,
): string[] {
  if (day) return calendarDate(year, month, day);
  const both = { dayFirst: calendarDate(year, second, first), monthFirst: calendarDate(year, first, second) };
  return order ? both[order] : [...new Set([...both.dayFirst, ...both.monthFirst])];
}

/** An older date is likelier to be a slip in the year than a receipt that was kept so long. */
const oldestDays = 366;
/** Of two readings of 03/04, one this recent is taken. They are always 27 days apart or more. */
const recentDays = 14;

/** The day of the purchase, if the receipt gives one such day and no other. */
export function findDate(lines: string[], today: string): string | undefined {
  const order = orderIn(lines.join('\n'));
  // The shop's clock may be in tomorrow already.
  const within = (days: number) => (date: string) => {
    const age = (Date.parse(today) - Date.parse(date)) / dayMs;
    return age >= -1 && age <= days;
  };
  const found = lines.flatMap((line) =>
    spellings
      .flatMap((spelling) => [...line.matchAll(spelling)])
      .filter(({ index }) => !otherDate.test(line.slice(0, index)))
      .flatMap(({ groups = {} }) => {
        const possible = readings(groups, order).filter(within(oldestDays));
        const recent = possible.filter(within(recentDays));
        return (recent.length > 0 ? recent : possible).map((date) => ({ date, timed: /\d:\d\d/.test(line) }));
      }),
  );
  const timed = found.filter((one) => one.timed);
  const [date, rival] = new Set((timed.length > 0 ? timed : found).map((one) => one.date));
  return rival ? undefined : date;
}
