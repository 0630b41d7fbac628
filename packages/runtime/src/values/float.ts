/** The fewest digits that tell a 32-bit float from its neighbours: 1.1 for 1.100000023841858. */
export function shortestFloat(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === Math.fround(value)) return short;
  }
  return value;
}
