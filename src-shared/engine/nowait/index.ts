import type { Method } from '../method';
import { methodsFor } from '../shop-methods';
import { noWaitExact } from './exact';
import { gapless } from './gapless';
import { gilmoreGomory } from './gilmore-gomory';
import { jobPairs } from './job-pairs';
import { openPairs } from './open-pairs';
import { pairingSearch } from './pairing-search';
import { noWaitShop } from './shop';

export const NO_WAIT_METHODS: Method[] = [
  ...methodsFor(
    (problem) => noWaitShop(problem, 'makespan'),
    [openPairs, jobPairs, gilmoreGomory, gapless, pairingSearch],
  ),
  ...methodsFor(
    (problem) => noWaitShop(problem, 'makespan', 'totalCompletion', 'weightedCompletion'),
    [noWaitExact],
  ),
];
