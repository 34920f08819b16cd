// Counts results, and formats them for the reports.

/** One line for each verdict, with the names that got it. A verdict in `countOnly` has no names. */
export function groupLines(results, countOnly = []) {
  const verdicts = [...new Set(results.map((result) => result.verdict))];
  return verdicts.map((verdict) => {
    const names = results.filter((result) => result.verdict === verdict).map(({ name }) => name);
    const title = `${verdict} (${names.length})`;
    return countOnly.includes(verdict) ? title : `${title}: ${names.join(" ")}`;
  });
}

/** Adds up `count` of each result. True counts as 1, so this also counts the results that pass a test. */
export function sum(results, count) {
  return results.reduce((total, result) => total + Number(count(result)), 0);
}

/** For example, "3 of 4 (75%)". The share is rounded down. */
export function share(part, whole) {
  return `${part} of ${whole} (${whole === 0 ? 0 : Math.floor((100 * part) / whole)}%)`;
}

/** Of an even count, this is the greater of the two in the middle. */
export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
}
