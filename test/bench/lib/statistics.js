export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Looks up the median of a figure. What was not measured is NaN, as is all that derives from it. */
export function mediansOf(samples) {
  return (contender, scenario, figure) =>
    median(
      samples
        .filter((sample) => sample.contender === contender && sample.scenario === scenario)
        .flatMap((sample) => sample[figure] ?? []),
    );
}
