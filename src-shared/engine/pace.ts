const OPERATIONS_PER_SLICE = 2_000_000;

/** Counts work between yields: `if (pace.spend(operations)) yield`. */
export class Pace {
  private operations = 0;

  spend(operations: number): boolean {
    this.operations += operations;
    if (this.operations < OPERATIONS_PER_SLICE) return false;
    this.operations = 0;
    return true;
  }
}
