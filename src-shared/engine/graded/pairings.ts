import type { Random } from '../random';
import { sortedBy } from '../shapes';
import type { ShopMethod } from '../shop-methods';
import { boundOf } from './bound';
import { fromDispatch, isNested, sortByArrival, SOURCE, timeOn, type GradedShop } from './shop';

interface Rule<Apply> {
  id: string;
  name: string;
  apply: Apply;
}

const ownTime = (shop: GradedShop, job: number): number => timeOn(shop, job, shop.grades[job][0]);

/** Johnson's order on each job's time on the machine of its type. Among equals the longer other step lies further out. */
function johnsonOrder(shop: GradedShop): Int32Array {
  const { finishing, grades } = shop;
  const outsideIn = Int32Array.from(finishing.keys()).sort((a, b) => {
    const [first, second] = [a, b].map((job) => [ownTime(shop, job), finishing[job]]);
    return (
      Math.min(...first) - Math.min(...second) ||
      Math.max(...second) - Math.max(...first) ||
      grades[a][0] - grades[b][0]
    );
  });
  const goesEarly = (job: number): boolean => ownTime(shop, job) <= finishing[job];
  return Int32Array.from([
    ...outsideIn.filter(goesEarly),
    ...outsideIn.filter((job) => !goesEarly(job)).reverse(),
  ]);
}

const ORDERS: Rule<(shop: GradedShop, random: Random) => Int32Array>[] = [
  { id: 'johnson', name: "Modified Johnson's order", apply: johnsonOrder },
  {
    id: 'spt',
    name: 'Shortest first step first',
    apply: (shop) => sortedBy(shop.count, (job) => ownTime(shop, job)),
  },
  {
    id: 'lpt',
    name: 'Longest finishing first',
    apply: ({ count, finishing }) => sortedBy(count, (job) => -finishing[job]),
  },
  {
    id: 'random',
    name: 'Random order',
    apply: ({ finishing }, random) => random.shuffle(Int32Array.from(finishing.keys())),
  },
];

/** Each picks one of the `grades` that can take a job, given the work that each machine has so far. */
export const CHOICES: Rule<(grades: number[], loads: Float64Array, random: Random) => number>[] = [
  { id: 'type-fix', name: 'the machine of its type', apply: ([own]) => own },
  {
    id: 'first-fit',
    name: 'the first machine with less work than that of its type',
    apply: (grades, loads) => grades.find((grade) => loads[grade] < loads[grades[0]]) ?? grades[0],
  },
  {
    id: 'best-fit',
    name: 'the machine with the least work',
    apply: (grades, loads) => grades.reduce((best, grade) => (loads[grade] < loads[best] ? grade : best)),
  },
  { id: 'random', name: 'a random machine', apply: (grades, _, random) => random.pick(grades) },
];

/** Every order with every way to choose a machine. */
export const PAIRINGS = ORDERS.flatMap((order) =>
  CHOICES.map((choice): ShopMethod<GradedShop> => ({
    id: `graded-${order.id}-${choice.id}`,
    name: `${order.name}, each job on ${choice.name}`,
    source: SOURCE,
    role: 'baseline',
    fits: isNested,
    *run(shop, _, context) {
      const dispatch = { order: order.apply(shop, context.random), gradeOf: new Int32Array(shop.count) };
      const loads = new Float64Array(shop.machines.length);
      for (const job of dispatch.order) {
        const grade = (dispatch.gradeOf[job] = choice.apply(shop.grades[job], loads, context.random));
        loads[grade] += timeOn(shop, job, grade);
      }
      sortByArrival(shop, dispatch);
      context.offer(fromDispatch(shop, dispatch));
      context.bound(boundOf(shop));
      yield;
    },
  })),
);
