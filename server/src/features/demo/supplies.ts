import type { Usage } from '@kith/shared/supplies/entities';
import { dateOf, demoMedicineId } from './medicines.ts';
import { daysAgo, type Step, stepsFor } from './step.ts';

/** The ramipril runs low, which is why there is a prescription to collect. */
export function margaretsSupplies(personId: string, now: Date): Step[] {
  const step = stepsFor(personId);
  const eachDose = (name: string): Usage => ({
    kind: 'doses',
    amount: 1,
    medicineId: demoMedicineId(personId, name),
  });

  function stocked(name: string, unit: string, usage: Usage, ...deliveries: [number, number][]): Step[] {
    const id = demoMedicineId(personId, `supply of ${name}`);
    return deliveries.map(([day, quantity], index) => {
      const at = daysAgo(now, day, 16, 30);
      const [amount, orderedOn] = [{ quantity, at: at.toISOString() }, dateOf(daysAgo(now, day + 2, 12))];
      if (index > 0) return step(at, 'worker', 'supply.restock', { id, ...amount, orderedOn });
      const fields = { name, unit, usage, orderedOn, seller: 'Mill Lane Pharmacy' };
      return step(at, 'carer', 'supply.create', { id, ...fields, stock: amount });
    });
  }

  const order = (day: number, amount: number, notes: string): Step => {
    const at = daysAgo(now, day, 16, 40);
    return step(at, 'worker', 'supplyOrder.record', {
      seller: 'Mill Lane Pharmacy',
      orderedOn: dateOf(at),
      amount,
      notes,
    });
  };

  return [
    order(30, 9.9, 'Ramipril'),
    order(6, 31.98, 'Two boxes of test strips'),
    ...stocked('Ramipril 5 mg', 'capsules', eachDose('Ramipril'), [58, 40], [30, 28]),
    ...stocked('Metformin 500 mg', 'tablets', eachDose('Metformin'), [88, 112], [40, 84], [9, 84]),
    ...stocked('Glucose test strips', 'strips', { kind: 'rate', amount: 2, per: 'day' }, [45, 100], [6, 100]),
  ];
}
