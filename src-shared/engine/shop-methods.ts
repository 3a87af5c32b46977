import type { Problem } from '../timeline/problem';
import type { Context, Method, Work } from './method';

/** A method for one kind of shop, which it is given ready to use. */
export interface ShopMethod<Shop> extends Omit<Method, 'fits' | 'effort' | 'run'> {
  /** A condition beyond being such a shop. */
  fits?(shop: Shop, problem: Problem): boolean;
  effort?(shop: Shop, seat: Context['seat']): number;
  run(shop: Shop, problem: Problem, context: Context): Work;
}

/** Makes methods for the shops that `recognise` reads. Each problem is read once. */
export function methodsFor<Shop>(
  recognise: (problem: Problem) => Shop | undefined,
  methods: ShopMethod<Shop>[],
): Method[] {
  const known = new WeakMap<Problem, Shop | undefined>();
  const shopOf = (problem: Problem): Shop | undefined => {
    if (!known.has(problem)) known.set(problem, recognise(problem));
    return known.get(problem);
  };
  return methods.map(({ fits, effort, run, ...about }): Method => {
    const method: Method = {
      ...about,
      fits(problem) {
        const shop = shopOf(problem);
        return shop !== undefined && (fits?.(shop, problem) ?? true);
      },
      *run(problem, context) {
        const shop = shopOf(problem);
        if (shop) yield* run(shop, problem, context);
      },
    };
    if (effort) {
      method.effort = (problem, seat) => {
        const shop = shopOf(problem);
        return shop ? effort(shop, seat) : 0;
      };
    }
    return method;
  });
}
