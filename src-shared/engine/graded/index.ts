import { methodsFor } from '../shop-methods';
import { annealing } from './anneal';
import { gradedExact } from './exact';
import { firstPlan } from './first-plan';
import { PAIRINGS } from './pairings';
import { gradedShop } from './shop';

export const GRADED_METHODS = methodsFor(gradedShop, [firstPlan, gradedExact, annealing, ...PAIRINGS]);
