import type { Method } from '../method';
import { methodsFor } from '../shop-methods';
import { shopBranchAndBound } from './branch-and-bound';
import { construction, mixedApproximation, openApproximation } from './constructions';
import { rotationScan } from './rotation-scan';
import { openShop } from './shop';
import { evenSplit } from './split';

export const OPEN_METHODS: Method[] = [
  ...methodsFor(openShop, [construction, rotationScan, evenSplit]),
  shopBranchAndBound,
  ...methodsFor(openShop, [openApproximation, mixedApproximation]),
];
