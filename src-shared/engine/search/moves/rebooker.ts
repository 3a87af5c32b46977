import { NONE, type Problem } from '../../../timeline/problem';
import type { Random } from '../../random';
import type { Draft } from '../draft';
import type { Tolls } from '../tolls';

/** Longer routes are rebooked a part at a time. */
const MOST_STAGES = 12;
/** A later arrival than the slot's own start is tried this many times. */
const LATE_ARRIVALS = 3;

/**
 * Finds the cheapest slots for a run of a job's steps, by the tolls of the steps that they would delay and the
 * job's own lateness. One sweep through the order keeps, for each step, the slots that no earlier one undercuts.
 */
export class Rebooker {
  private readonly problem: Problem;
  /** By machine: the stage that may run there, and its option. */
  private readonly stageOn: Int32Array;
  private readonly optionOn: Int32Array;
  // The slots kept, by stage * capacity + count.
  private readonly capacity: number;
  private readonly count = new Int32Array(MOST_STAGES);
  private readonly finish: Float64Array;
  private readonly cost: Float64Array;
  private readonly place: Float64Array;
  private readonly option: Int32Array;
  private readonly cameFrom: Int32Array;
  private first = 0;
  private stages = 0;
  private ready = 0;
  private deadline = Infinity;
  private noise = 0;
  private best = NONE;
  private bestCost = Infinity;

  constructor(
    private readonly draft: Draft,
    private readonly tolls: Tolls,
    private readonly random: Random,
  ) {
    const problem = (this.problem = draft.problem);
    this.stageOn = new Int32Array(problem.machines.length);
    this.optionOn = new Int32Array(problem.machines.length);
    this.capacity = Math.min(256, problem.steps.count + problem.machines.length);
    this.finish = new Float64Array(MOST_STAGES * this.capacity);
    this.cost = new Float64Array(MOST_STAGES * this.capacity);
    this.place = new Float64Array(MOST_STAGES * this.capacity);
    this.option = new Int32Array(MOST_STAGES * this.capacity);
    this.cameFrom = new Int32Array(MOST_STAGES * this.capacity);
  }

  /** Gives the steps from `first` to `last` of one job new places between positions `from` and `to`. */
  rebook(first: number, last: number, from: number, to: number): boolean {
    const { draft, tolls, stageOn } = this;
    const { order, machine } = draft;
    if (!this.prepare(first, last)) return false;
    tolls.refresh();
    const job = this.problem.steps.job[first];
    for (let position = from; position < to; position++) {
      const next = order[position];
      if (stageOn[machine[next]] === NONE || (next >= first && next <= last)) continue;
      this.trySlot(machine[next], draft.previous[next], next, position - 0.5, job);
    }
    tolls.pricer.work += 4 * (to - from);
    for (let stage = 0; to === order.length && stage < this.stages; stage++) {
      for (let index = 0; index < stageOn.length; index++) {
        if (stageOn[index] === stage)
          this.trySlot(index, draft.entryBefore(index, to), NONE, to + stage, job);
      }
    }
    return this.carryOut();
  }

  private prepare(first: number, last: number): boolean {
    const { steps, options, jobs } = this.problem;
    const { pricer } = this.tolls;
    const job = steps.job[first];
    this.first = first;
    this.stages = last + 1 - first;
    if (this.stages > MOST_STAGES || jobs.anyOrder[job]) return false;
    this.stageOn.fill(NONE);
    for (let option = steps.firstOption[first]; option < steps.firstOption[last + 1]; option++) {
      this.stageOn[options.machine[option]] = options.step[option] - first;
      this.optionOn[options.machine[option]] = option;
    }
    this.count.fill(0);
    this.ready = first > jobs.firstStep[job] ? pricer.keptEnd[first - 1] + steps.lag[first - 1] : -Infinity;
    this.deadline =
      last + 1 < jobs.firstStep[job + 1]
        ? pricer.keptEnd[last + 1] - options.base[this.draft.option[last + 1]] - steps.lag[last]
        : Infinity;
    this.noise = this.random.next();
    this.best = NONE;
    this.bestCost = Infinity;
    return true;
  }

  /** Prices the slot between two entries of a machine for the stage that may run there. */
  private trySlot(machine: number, entry: number, next: number, place: number, job: number): void {
    const { draft, tolls, finish, cost, random } = this;
    const { steps, options, machines } = this.problem;
    const { pricer } = tolls;
    const { unlimited } = machines[machine];
    const stage = this.stageOn[machine];
    const step = this.first + stage;
    if (stage > 0 && this.count[stage - 1] === 0) return;
    const isHome = entry === step;
    const before = isHome ? draft.previous[step] : entry;
    const option = this.optionOn[machine];
    const minutes = options.base[option];
    const setup = options.setup[option] + this.change(machine, before, step);
    const changeAfter =
      next === NONE ? 0 : this.change(machine, step, next) - this.change(machine, before, next);
    const isFree = next === NONE || unlimited;
    const toll = isFree ? 0 : tolls.perMinute[next] * (1 + this.noise * (random.next() - 0.5));
    // Without the step, its own slot would stand idle only if the next step cannot move up.
    const idle = isFree ? 0 : tolls.idle[next] + (isHome && tolls.idle[next] > 0 ? minutes : 0);
    const free = unlimited ? -Infinity : pricer.keptEnd[before] + setup;
    const earliest = Math.max(free, pricer.earliestOf(step));
    // Staying put changes nothing, so it is made to look a little dearer.
    const staying = isHome ? (toll * minutes * random.next()) / 2 : 0;
    const fixed = staying + (tolls.energy?.perSetupMinute ?? 0) * (setup + changeAfter);
    const firstSlot = (stage - 1) * this.capacity;
    for (let slot = stage > 0 ? firstSlot + this.count[stage - 1] - 1 : NONE, tries = 0; ; slot--) {
      const start = Math.max(earliest, stage > 0 ? finish[slot] + steps.lag[step - 1] : this.ready);
      if (tries++ < LATE_ARRIVALS || start === earliest) {
        const delay = isFree ? 0 : Math.max(0, start - free + setup + minutes + changeAfter - idle);
        const total = (stage > 0 ? cost[slot] : 0) + fixed + toll * delay;
        this.keep(stage, pricer.after(machine, start, minutes), total, place, option, slot, job);
      }
      if (stage === 0 || slot === firstSlot || start === earliest) return;
    }
  }

  /** The family change between an entry of a machine and a step, as far as their own families tell. */
  private change(machine: number, entry: number, step: number): number {
    const { family, count } = this.problem.steps;
    const { changeovers, unlimited, initial } = this.problem.machines[machine];
    const from = entry < count ? family[entry] : initial.family;
    return unlimited ? 0 : changeovers.between(from, family[step]);
  }

  private keep(
    stage: number,
    finish: number,
    cost: number,
    place: number,
    option: number,
    cameFrom: number,
    job: number,
  ): void {
    let slot = stage * this.capacity + this.count[stage];
    if (cost >= this.bestCost) return;
    if (stage + 1 === this.stages) {
      if (finish > this.deadline) return;
      const total = cost + (this.deadline === Infinity ? this.tolls.costOf(job, finish) : 0);
      if (total >= this.bestCost) return;
      this.bestCost = total;
      this.best = slot;
    } else if (this.count[stage] > 0 && cost >= this.cost[slot - 1]) return;
    else if (this.count[stage] === this.capacity) return;
    else slot = stage * this.capacity + this.count[stage]++;
    this.finish[slot] = finish;
    this.cost[slot] = cost;
    this.place[slot] = place;
    this.option[slot] = option;
    this.cameFrom[slot] = cameFrom;
  }

  private carryOut(): boolean {
    const { draft } = this;
    let changes = false;
    for (
      let stage = this.stages - 1, slot = this.best;
      stage >= 0 && slot !== NONE;
      slot = this.cameFrom[slot], stage--
    ) {
      const step = this.first + stage;
      const place = this.place[slot];
      const next = place < draft.order.length ? draft.order[place + 0.5] : NONE;
      const stays = this.option[slot] === draft.option[step] && draft.next[step] === next;
      const fits = stage + 1 === this.stages || draft.position[step] < draft.placeOf(step + 1);
      const roomBehind = stage === 0 || draft.position[step] > this.place[this.cameFrom[slot]];
      if (!stays || !fits || !roomBehind) draft.moveTo(step, place, this.option[slot]);
      changes ||= !stays;
    }
    return changes;
  }
}
