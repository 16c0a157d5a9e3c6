/**
 * How many cases a costly property runs. `.ci/run` sets `ALL_CASES=1` and gets the full count; a plain `npm test` runs
 * the first quarter of the same seeded cases. Pass a least number of hits through this too, so that it keeps its share.
 */
export function caseCount(full: number): number {
  return process.env.ALL_CASES === '1' ? full : Math.ceil(full / 4);
}
