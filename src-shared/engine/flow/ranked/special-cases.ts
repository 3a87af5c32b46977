import { leastOf, mostOf } from '../../numbers';
import { unhinderedOrder, type RateShop } from './shop';

/**
 * The best order, least makespan first and total completion second, in the cases that sorting solves. Where several
 * jobs could take the decisive place, which one does makes no difference or is settled by the same sorting.
 */
export function sortedOrder(shop: RateShop): Int32Array | undefined {
  const { jobs, first, second } = shop;
  const bySecond = Int32Array.from(second.keys()).sort(
    (a, b) => second[a] - second[b] || first[a] - first[b],
  );
  const top = second[bySecond[jobs - 1]];
  const agree = bySecond.every(
    (job, position) => position === 0 || first[bySecond[position - 1]] <= first[job],
  );
  // Each start of this order is Johnson's order of the smallest jobs, so every completion is as early as it can be.
  if (agree && bySecond.every((job) => first[job] <= second[job] || second[job] === top)) return bySecond;
  // The second machine never idles after the first job, which has to be the quickest to reach it.
  if (mostOf(first) <= leastOf(second)) {
    const quickest = leastOf(first);
    const opener = bySecond.findIndex((job) => first[job] === quickest);
    return Int32Array.from([bySecond[opener], ...bySecond.filter((_, position) => position !== opener)]);
  }
  // No job waits for the second machine, and the last has to be the quickest to leave it.
  if (leastOf(first) >= mostOf(second)) {
    const byIndex = unhinderedOrder(shop);
    const quickest = leastOf(second);
    const closer = byIndex.findLastIndex((job) => second[job] === quickest);
    return Int32Array.from([...byIndex.filter((_, position) => position !== closer), byIndex[closer]]);
  }
  return undefined;
}
