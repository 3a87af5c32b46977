import { assign } from '../../assignment';
import type { Work } from '../../method';
import type { FlowShop } from '../shop';
import { stretches } from './bounds';

const ROUNDS = 300;

/**
 * A step starts after both the step before it on its machine and the one before it in its job, and so after any
 * mean of the two. A flow fixes such means everywhere, which makes total completion linear in the times. Both lists
 * are at `position * stages + stage`: the weight of that step's end, and the part of it that goes to the machine.
 */
export interface Flow {
  whole: Float64Array;
  byMachine: Float64Array;
}

export class Flows {
  readonly stretch: Float64Array;

  constructor(private readonly shop: FlowShop) {
    this.stretch = stretches(shop, Math.min);
  }

  /** The flow in which each step waits either for its machine or for its job. */
  along(waitsForMachine: (cell: number) => boolean): Flow {
    const { stretch } = this;
    const { jobs, stages } = this.shop;
    const whole = new Float64Array(jobs * stages);
    const byMachine = new Float64Array(jobs * stages);
    for (let cell = whole.length - 1; cell >= 0; cell--) {
      const stage = cell % stages;
      whole[cell] = stage === stages - 1 ? 1 : stretch[stage + 1] * (whole[cell + 1] - byMachine[cell + 1]);
      if (cell + stages < whole.length) whole[cell] += stretch[stage] * byMachine[cell + stages];
      if (stage === 0 || waitsForMachine(cell)) byMachine[cell] = whole[cell];
    }
    return { whole, byMachine };
  }

  /** At `position * jobs + job`: what the job adds there. */
  costs({ whole, byMachine }: Flow): Float64Array {
    const { jobs, stages, time, setup, lag, learned } = this.shop;
    const costs = new Float64Array(jobs * jobs);
    for (let cell = 0; cell < whole.length; cell++) {
      const stage = cell % stages;
      for (
        let job = 0, step = stage, at = ((cell - stage) / stages) * jobs;
        job < jobs;
        job++, step += stages
      ) {
        const before =
          byMachine[cell] * setup[step] + (stage && (whole[cell] - byMachine[cell]) * lag[step - 1]);
        costs[at + job] += whole[cell] * learned[cell] * time[step] + this.stretch[stage] * before;
      }
    }
    return costs;
  }

  /**
   * A flow whose bound is near that of the linear program. Orders and flows take turns to answer the mean of the
   * other's answers so far: the cheapest assignment, and the critical paths.
   */
  *balanced(): Work<Flow> {
    const { jobs, stages, time, setup, learned } = this.shop;
    const times = new Float64Array(jobs * stages);
    const setups = new Float64Array(jobs * stages);
    let flow = this.along(() => true);
    for (let round = 0; round < ROUNDS; round++) {
      const share = 2 / (round + 2);
      (yield* assign(this.costs(flow), jobs, jobs))?.rowOf.forEach((position, job) => {
        for (let stage = 0, cell = position * stages; stage < stages; stage++, cell++) {
          times[cell] += share * (time[job * stages + stage] * learned[cell] - times[cell]);
          setups[cell] += share * (setup[job * stages + stage] - setups[cell]);
        }
      });
      flow = mixed(this.critical(times, setups), flow, share);
      if (round % 32 === 31) yield;
    }
    return flow;
  }

  private critical(times: Float64Array, setups: Float64Array): Flow {
    const { stages, now } = this.shop;
    const ends = new Float64Array(times.length);
    const ready = (cell: number): number => (cell < stages ? now : ends[cell - stages]) + setups[cell];
    const waitsForMachine = (cell: number): boolean => cell % stages === 0 || ready(cell) >= ends[cell - 1];
    for (let cell = 0; cell < times.length; cell++) {
      ends[cell] =
        this.stretch[cell % stages] * (waitsForMachine(cell) ? ready(cell) : ends[cell - 1]) + times[cell];
    }
    return this.along(waitsForMachine);
  }
}

export function mixed(one: Flow, other: Flow, share: number): Flow {
  const mix = (key: keyof Flow): Float64Array =>
    one[key].map((value, cell) => share * value + (1 - share) * other[key][cell]);
  return { whole: mix('whole'), byMachine: mix('byMachine') };
}
