import type { Option } from '../../model/scenario';
import type { Cells } from '../cells/cells';
import { perColumn } from '../cells/source';
import type { Field } from '../fields';
import { quoted } from '../findings';
import { columnsOf, type Column } from '../layout/column';
import { machineInHeading } from '../layout/heading';
import { cellText, columnLetter } from '../table';
import { clean } from '../values/number';
import { isOneName, nameKey, splitMachines } from './names';
import type { ShopNames } from './shop-names';

/** The columns of one step, by field. */
export type Slot = Partial<Record<Field, Column>>;

type Times = Pick<Option, 'time' | 'timePerPiece' | 'timeByRank' | 'setup'>;

const BLANK_TIME = 'the time is blank. Type it, or 0 for a step that takes no time.';

/** Reads where a step can run and how long it takes there. */
export class OptionReader {
  private readonly alone = new Set<string>();
  private readonly splits = new Map<string, string[]>();

  constructor(
    private readonly cells: Cells,
    private readonly names: ShopNames,
  ) {
    for (const column of columnsOf(cells.table, 'machine', 'workCenter', 'altMachine')) {
      for (const text of cells.distinct(column).map(cellText))
        if (isOneName(text)) this.alone.add(nameKey(text));
    }
  }

  private split(text: string, column?: Column): string[] {
    let parts = this.splits.get(text);
    if (parts) return parts;
    const isKnown = (name: string): boolean => this.alone.has(nameKey(name)) || this.names.places.has(name);
    parts = splitMachines(text, isKnown);
    if (parts.length > 1 && !parts.every(isKnown))
      this.cells.note(column, `${quoted(text)} was read as a choice of ${parts.length} machines.`);
    if (parts.length === 1 && !isKnown(text))
      this.cells.note(column, `${quoted(text)} was read as one machine. Separate alternatives with a comma.`);
    this.splits.set(text, parts);
    return parts;
  }

  private perPiece(row: number, column: Column, minutes: number, slot: Slot): number {
    const base = slot.baseQuantity && this.cells.numbers.amount(row, slot.baseQuantity);
    return clean(
      minutes / (this.cells.durations.rowUnit(row, column)?.pieces ?? column.pieces ?? (base || 1)),
    );
  }

  private workTimes(row: number, slot: Slot): Times {
    const { durations, numbers } = this.cells;
    const times: Times = { timeByRank: slot.timeByRank && durations.list(row, slot.timeByRank) };
    const statesRate = slot.time && durations.rowUnit(row, slot.time)?.field === 'rate';
    const rateColumn = statesRate ? slot.time : slot.rate;
    const rate = rateColumn && numbers.amount(row, rateColumn);
    if (rate) times.timePerPiece = 60 / rate;
    const each = slot.timePerPiece && durations.minutes(row, slot.timePerPiece);
    if (slot.timePerPiece && each !== undefined)
      times.timePerPiece = this.perPiece(row, slot.timePerPiece, each, slot);
    const lot = slot.time && !statesRate ? durations.minutes(row, slot.time) : undefined;
    if (!slot.time || lot === undefined) return times;
    const byBase =
      slot.baseQuantity &&
      !slot.timePerPiece &&
      !slot.time.forLot &&
      !this.cells.isBlank(row, slot.baseQuantity);
    if (byBase)
      this.cells.note(
        slot.time,
        `the time was taken to be for the pieces in ${quoted(slot.baseQuantity?.heading ?? '')}, not for the lot.`,
        'column',
      );
    if (byBase || durations.rowUnit(row, slot.time)?.pieces)
      times.timePerPiece = this.perPiece(row, slot.time, lot, slot);
    else times.time = lot;
    return times;
  }

  /** A time for the lot beside a time per piece is either their product, or a fixed part to add. */
  private settleBoth(times: Times, quantity: number, { time: column, timePerPiece }: Slot): void {
    const { time, setup = 0 } = times;
    if (
      !column ||
      !time ||
      !times.timePerPiece ||
      /fixed/i.test(column.heading) ||
      (column.chosen && timePerPiece?.chosen)
    )
      return;
    const product = times.timePerPiece * quantity;
    const isProduct = [product, product + setup].some((total) => Math.abs(total - time) <= 0.02 * time + 0.5);
    if (isProduct) times.time = undefined;
    else if (!column.forLot) {
      const choices = 'Leave one of the two columns out, or choose the meaning of both to add them.';
      this.cells.ask(
        column,
        `these times are not the time per piece times the quantity. ${choices}`,
        'column',
      );
    }
  }

  private times(row: number, slot: Slot, quantity: number | undefined): Times {
    const { cells } = this;
    const times = {
      ...this.workTimes(row, slot),
      setup: (slot.setup && cells.durations.minutes(row, slot.setup)) || undefined,
    };
    const columns = [slot.time, slot.timePerPiece, slot.rate, slot.timeByRank].filter(
      (column) => column !== undefined,
    );
    if (times.time === undefined && times.timePerPiece === undefined && !times.timeByRank) {
      cells.fault(row, columns.find((column) => !cells.isBlank(row, column)) ?? columns[0], BLANK_TIME);
    }
    if (
      times.time &&
      times.time < 3 &&
      times.time * 60 < 2 * (quantity ?? 0) &&
      !times.timePerPiece &&
      !slot.time?.forLot
    ) {
      cells.note(
        slot.time,
        'some of these times are very short for a whole lot. Check that they are not for one piece.',
        'column',
      );
    }
    this.settleBoth(times, quantity ?? 1, slot);
    return times;
  }

  private tuning(row: number, slot: Slot): Partial<Option> {
    const { cells } = this;
    const shares = slot.maintenanceShare && cells.numbers.list(row, slot.maintenanceShare);
    const crew = cells.id(row, slot.crew);
    return {
      growth: slot.growth && cells.numbers.signed(row, slot.growth),
      wearRate: slot.wearRate && cells.numbers.signed(row, slot.wearRate),
      maintenanceShare: shares?.length === 1 ? shares[0] : shares,
      crew: crew && this.names.crews.spell(crew),
    };
  }

  private alternatives(row: number, main: Omit<Option, 'on'>): Option[] {
    const { cells } = this;
    const [times, setups] = [columnsOf(cells.table, 'altTime'), columnsOf(cells.table, 'altSetup')];
    return columnsOf(cells.table, 'altMachine').flatMap((column, nth) => {
      const own = { ...main };
      const time = times[nth] && cells.durations.minutes(row, times[nth]);
      if (time !== undefined)
        own[main.time === undefined && !times[nth].forLot ? 'timePerPiece' : 'time'] = time;
      own.setup = (setups[nth] && cells.durations.minutes(row, setups[nth])) ?? main.setup;
      const text = cells.id(row, column);
      return text === undefined
        ? []
        : this.split(text, column).map((name) => ({ on: this.names.use(name), ...own }));
    });
  }

  /** The options of a row that names its machine. `above` is the machine of a group that the row stands in. */
  fromRow(row: number, slot: Slot, quantity: number | undefined, above?: string): Option[] {
    const { cells } = this;
    const [machine, center] = [cells.id(row, slot.machine), cells.id(row, slot.workCenter)];
    const text = machine ?? center ?? above ?? cells.context.mapping.machine;
    if (text === undefined) cells.fault(row, slot.machine ?? slot.workCenter, 'the step has no machine.');
    const details = { ...this.times(row, slot, quantity), ...this.tuning(row, slot) };
    const parts =
      text === undefined
        ? []
        : slot.machine || slot.workCenter
          ? this.split(text, machine ? slot.machine : slot.workCenter)
          : [text];
    const options = [
      ...parts.map((name) => ({ on: this.names.use(name, machine && center), ...details })),
      ...this.alternatives(row, details),
    ];
    return options.filter(({ on }, index) => options.findIndex((other) => other.on === on) === index);
  }

  readonly machineOf = perColumn(
    ({ heading, index }) => machineInHeading(heading) || heading || `Machine ${columnLetter(index)}`,
  );

  private readonly setupOf = perColumn((column) =>
    columnsOf(this.cells.table, 'machineSetup').find(
      (setup) => nameKey(this.machineOf(setup)) === nameKey(this.machineOf(column)),
    ),
  );

  /** The option in a machine's own column, or undefined where the job does not visit the machine. */
  fromMachineColumn(row: number, column: Column, slot: Slot): Option | undefined {
    const { cells } = this;
    const ownSetup = this.setupOf(column);
    const setupColumn = ownSetup ?? slot.setup;
    const setup = (setupColumn && cells.durations.minutes(row, setupColumn)) || undefined;
    const minutes = cells.durations.minutes(row, column);
    if (minutes === undefined) return ownSetup && setup ? cells.fault(row, column, BLANK_TIME) : undefined;
    if (setup && !ownSetup)
      cells.note(setupColumn, 'this setup was given to every step of its job.', 'column');
    const time =
      column.field === 'machineTime'
        ? { time: minutes }
        : { timePerPiece: this.perPiece(row, column, minutes, slot) };
    return { on: this.names.use(this.machineOf(column)), ...time, setup, ...this.tuning(row, slot) };
  }
}
