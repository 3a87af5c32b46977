import { methodsFor } from '../shop-methods';
import { quotingShop } from './shop';
import { vShape } from './v-shape';
import { worstCost } from './worst-cost';

export const QUOTE_METHODS = methodsFor(quotingShop, [vShape, worstCost]);
