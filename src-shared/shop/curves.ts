/** A power curve's exponent as the share by which time changes whenever the count doubles. */
export function changePerDoubling(exponent: number): number {
  return 2 ** exponent - 1;
}

export function exponentOf(change: number): number {
  return Math.log2(1 + change);
}
