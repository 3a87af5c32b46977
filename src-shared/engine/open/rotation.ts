import { blankSolution } from '../../timeline/arrange';
import type { Solution } from '../../timeline/solution';
import type { OpenShop, Station } from './shop';

/**
 * Three groups of jobs that begin on one machine each, and all move on to the next machine twice. Only the first
 * group follows the stations in their order, so it holds the routed jobs. With equal times, a rotation takes at most
 * the sum of the groups' times, each counted as no less than the longest job of the other two.
 */
export interface Rotation {
  groups: readonly [number[], number[], number[]];
  stations: readonly Station[];
}

function rotationLength({ groups, stations }: Rotation): number {
  const jobFree = new Float64Array(stations[0].time.length);
  const machineFree = new Float64Array(3);
  for (let turn = 0; turn < 3; turn++) {
    groups.forEach((jobs, group) => {
      const machine = (group + turn) % 3;
      const { time } = stations[machine];
      for (const job of jobs) {
        machineFree[machine] = jobFree[job] = Math.max(machineFree[machine], jobFree[job]) + time[job];
      }
    });
  }
  return Math.max(...machineFree);
}

export function fromRotation({ problem }: OpenShop, { groups, stations }: Rotation): Solution {
  const solution = blankSolution(problem);
  let position = 0;
  for (let turn = 0; turn < 3; turn++) {
    groups.forEach((jobs, group) => {
      for (const job of jobs) solution.order[position++] = stations[(group + turn) % 3].step[job];
    });
  }
  return solution;
}

/** The shortest rotation of these groups, over every way round the machines that the routed jobs allow. */
export function bestWayRound(
  { stations, routed }: OpenShop,
  groups: Rotation['groups'],
): Rotation & { length: number } {
  const [first, second, third] = groups;
  const shifts = routed.length > 0 ? [0] : [0, 1, 2];
  return shifts
    .map((shift) => stations.map((_, place) => stations[(place + shift) % 3]))
    .flatMap((shifted): Rotation[] => [
      { groups, stations: shifted },
      routed.length > 0
        ? { groups: [first, third, second], stations: shifted }
        : { groups, stations: shifted.toReversed() },
    ])
    .map((rotation) => ({ ...rotation, length: rotationLength(rotation) }))
    .reduce((best, rotation) => (rotation.length < best.length ? rotation : best));
}
