import { methodsFor } from '../shop-methods';
import { linesBranchAndPrice, linesColumnGeneration } from './branch-and-price';
import { insertion } from './insertion';
import { lineShop } from './shop';
import { subsets } from './subsets';
import { swarm } from './swarm';
import { repeatedTabu } from './tabu';

export const LINE_METHODS = methodsFor(lineShop, [
  insertion,
  linesBranchAndPrice,
  subsets,
  repeatedTabu,
  linesColumnGeneration,
  swarm,
]);
