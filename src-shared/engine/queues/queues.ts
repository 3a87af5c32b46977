import { inPrecedence } from '../../timeline/arrange';
import type { Board } from '../../timeline/board';
import type { Problem } from '../../timeline/problem';
import type { Solution } from '../../timeline/solution';
import type { Energy } from '../search/energy';
import type { Handovers } from './handovers';
import { Lane, UPKEEP } from './lane';
import { LaneTimer } from './lane-timer';

/** A machine has room for this many times the steps that it starts with or a fair share, and some more, maintenances included. */
const GROWTH = 4;
const ROOM = 64;

/** Every machine's queue. Each is timed alone, by what the others last published. */
export class Queues {
  readonly lanes: Lane[];
  readonly timer: LaneTimer;
  /** The steps whose jobs the last `refresh` found to come later than before. */
  readonly delayed: number[] = [];
  /** By step: what a minute's delay of it costs, as of its machine's last `refresh`. */
  private readonly slope: Float64Array;

  constructor(
    readonly problem: Problem,
    energy: Energy,
    readonly handovers: Handovers,
    plan: Board,
  ) {
    const { steps, options, machines } = problem;
    this.timer = new LaneTimer(problem, energy, handovers);
    this.slope = new Float64Array(steps.count);
    const counts = new Int32Array(machines.length);
    for (const option of plan.option) counts[options.machine[option]]++;
    const fairShare = Math.ceil(steps.count / machines.length);
    this.lanes = machines.map(
      ({ initial }, machine) => new Lane(GROWTH * Math.max(counts[machine], fairShare) + ROOM, initial),
    );
    for (const step of plan.order) {
      const lane = this.lanes[options.machine[plan.option[step]]];
      if (plan.maintained[step]) lane.entries[lane.length++] = UPKEEP;
      lane.entries[lane.length++] = plan.option[step];
      if (steps.place[step] < Infinity) lane.frozen = lane.length;
    }
    for (let machine = 0; machine < machines.length; machine++) {
      this.refresh(machine);
      this.publish(machine);
    }
  }

  /** Times a machine's queue afresh, and drops the maintenances that do nothing. */
  refresh(machine: number): void {
    const { handovers, delayed } = this;
    const lane = this.lanes[machine];
    const { entries } = lane;
    const spec = this.problem.machines[machine];
    const stepOf = this.problem.options.step;
    let length = 0;
    delayed.length = 0;
    for (let index = 0; index < lane.length; index++) {
      const entry = entries[index];
      if (
        entry === UPKEEP &&
        (!spec.maintenance || index + 1 === lane.length || entries[index + 1] === UPKEEP)
      )
        continue;
      if (entry !== UPKEEP && handovers.lookUp(stepOf[entry])) delayed.push(stepOf[entry]);
      entries[length++] = entry;
    }
    lane.length = length;
    this.timer.time(spec, lane, lane, true);
    for (let index = 0; index < length; index++) {
      if (entries[index] === UPKEEP) continue;
      const step = stepOf[entries[index]];
      this.slope[step] = handovers.slopeOf(step, spec.hours, lane.end[index + 1]);
    }
    this.timer.work += 3 * length;
    this.sumTolls(lane);
  }

  /** Lets the other machines see a machine's times. */
  publish(machine: number): void {
    const { handovers } = this;
    const { entries, length, ready, start, end } = this.lanes[machine];
    const { hours } = this.problem.machines[machine];
    for (let index = 0; index < length; index++) {
      if (entries[index] === UPKEEP) continue;
      const step = this.problem.options.step[entries[index]];
      handovers.option[step] = entries[index];
      handovers.ready[step] = hours.afterWorking(ready[index]);
      handovers.start[step] = hours.nextOpen(hours.afterWorking(start[index]));
      handovers.end[step] = hours.afterWorking(end[index + 1]);
    }
  }

  /** Takes over a trial that has been timed to its end. */
  keep(machine: number, trial: Lane): void {
    this.lanes[machine].copy(trial);
    this.sumTolls(this.lanes[machine]);
  }

  /** The published queues as one order. Where machines wait for each other in a circle, the earlier start wins. */
  solution(): Solution {
    const { steps, options } = this.problem;
    const { start, option } = this.handovers;
    const maintain = new Uint8Array(steps.count);
    for (const { entries, length } of this.lanes) {
      for (let index = 1; index < length; index++) {
        if (entries[index - 1] === UPKEEP && entries[index] !== UPKEEP)
          maintain[options.step[entries[index]]] = 1;
      }
    }
    const listed = this.lanes.flatMap(({ entries, length }) => Array.from(entries.subarray(0, length)));
    const order = listed.flatMap((entry) => (entry === UPKEEP ? [] : options.step[entry]));
    order.sort((a, b) => start[a] - start[b] || 0);
    return { order: inPrecedence(this.problem, order), option: option.slice(), maintain };
  }

  /** A delay passes along a queue until the machine would have waited anyway. */
  private sumTolls({ entries, length, toll, ready, start }: Lane): void {
    const { step } = this.problem.options;
    const { slope } = this;
    toll[length] = 0;
    for (let index = length - 1; index >= 0; index--) {
      const own = entries[index] === UPKEEP ? 0 : slope[step[entries[index]]];
      toll[index] = start[index] > ready[index] ? 0 : toll[index + 1] + own;
    }
  }
}
