import type { Problem } from '../../timeline/problem';
import type { Method } from '../method';
import { methodsFor, type ShopMethod } from '../shop-methods';

/** The papers behind the flow shop methods. Authors are named where the texts give them. */
export const SOURCES = {
  johnson: 'Johnson (1954), with setups after Yoshida and Hitomi (1979) and rates after Mosheiov (2002)',
  twoMachineGrowth: 'Minimizing mean flow time in a two-machine flowshop with deteriorating jobs (2006)',
  changingTimes:
    'A problem on multiple-machine flowshop with deteriorating jobs (2007); Wu and Lee (2006), A total completion ' +
    'time minimization problem in a permutation flowshop with learning effect',
  rankedGoals:
    'Bicriteria hierarchical optimization of two-machine flow shop scheduling problem with time-dependent deteriorating jobs',
  setupBounds:
    'The two-machine flowshop scheduling problem with sequence-independent setup times: New lower bounding strategies',
  network:
    'The two-machine flowshop total completion time problem: Branch-and-bound algorithms based on network-flow formulation',
  noWait: 'Total completion time with makespan constraint in no-wait flowshops with setup times',
  twoCustomers: 'Two-agent scheduling in a flowshop',
};

/** The methods for one kind of shop, each from `source` unless it names another. */
export function paperMethods<Shop>(
  recognise: (problem: Problem) => Shop | undefined,
  source: string,
  methods: ShopMethod<Shop>[],
): Method[] {
  return methodsFor(
    recognise,
    methods.map((method) => ({ source, ...method })),
  );
}

/** Why a finished branch and bound is a proof, for a planner. */
export const EVERY_ORDER = 'Every other order of the jobs was tried or ruled out by a bound.';
