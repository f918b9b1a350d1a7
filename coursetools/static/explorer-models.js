// The explorers' numbers. tests/render/test_explorers.py holds them to the package's.
window.courseModels = (() => {
  "use strict";

  const sum = (values) => values.reduce((total, value) => total + value, 0);
  const range = (count) => Array.from({ length: count }, (_, index) => index);

  // Stirling's series, after stepping up to where it is exact to rounding.
  function logGamma(x) {
    if (x < 20) return logGamma(x + 1) - Math.log(x);
    const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5) - 1 / (1680 * x ** 7);
    return (x - 0.5) * Math.log(x) - x + 0.5 * Math.log(2 * Math.PI) + series;
  }

  // The mass of a unit-scale gamma below and above x. The smaller one keeps its relative precision.
  function gammaTails(shape, x) {
    if (x <= 0) return { below: 0, above: 1 };
    const front = Math.exp(shape * Math.log(x) - x - logGamma(shape));
    if (x < shape + 1) {
      let total = 0;
      for (let n = 1, term = 1 / shape; term > 1e-17 * total; term *= x / (shape + n++)) total += term;
      return { below: front * total, above: 1 - front * total };
    }
    let fraction = 0; // Legendre's continued fraction, from the inside out.
    for (let n = 200; n > 0; n--) fraction = (n * (shape - n)) / (x + 2 * n + 1 - shape + fraction);
    const above = front / (x + 1 - shape + fraction);
    return { below: 1 - above, above };
  }

  function gammaDensity(mean, sd) {
    const [shape, rate] = [(mean / sd) ** 2, mean / sd ** 2];
    return (days) => rate * Math.exp((shape - 1) * Math.log(rate * days) - rate * days - logGamma(shape));
  }

  // The chance of each onset window, after infection at any moment of [0, primary).
  function onsetWindows(mean, sd, primary, secondary) {
    const [shape, rate] = [(mean / sd) ** 2, mean / sd ** 2];
    // An antiderivative of the CDF ("below") or of the survival function ("above"). Each is used
    // on the side of the mean where it is small, so that differences keep their digits.
    const integral = (side, t) => t * gammaTails(shape, rate * t)[side] - mean * gammaTails(shape + 1, rate * t)[side];
    const end = mean + primary + 10 * sd + 30 / rate;
    return range(Math.ceil(end / secondary)).map((index) => {
      const [lower, upper] = [index * secondary, (index + 1) * secondary];
      const side = lower < mean ? "below" : "above";
      const mass = (t) => (integral(side, t) - integral(side, t - primary)) / primary;
      return Math.max(0, side === "below" ? mass(upper) - mass(lower) : mass(lower) - mass(upper));
    });
  }

  function windows({ mean, sd, primary, secondary }) {
    const shares = onsetWindows(mean, sd, primary, secondary);
    const days = shares.map((_, index) => (index + 0.5) * secondary - primary / 2);
    const average = (of) => sum(shares.map((share, index) => share * of(days[index])));
    const recordedMean = average((day) => day);
    return {
      shares,
      days,
      recordedMean,
      recordedSd: Math.sqrt(average((day) => (day - recordedMean) ** 2)),
      notPositive: average((day) => (day <= 0 ? 1 : 0)),
    };
  }

  // Infections fall on days 0 to cutoff - 1, and an onset is seen if it falls on one of them too.
  function truncation({ mean, sd, growth, cutoff }) {
    const shares = onsetWindows(mean, sd, 1, 1);
    const infectedWithin = (days) => (growth === 0 ? days : Math.expm1(growth * days) / growth);
    const seenBy = (day) =>
      shares.slice(0, day).map((share, delay) => (share * infectedWithin(day - delay)) / infectedWithin(day));
    const meanOf = (weights) => sum(weights.map((weight, delay) => weight * delay)) / sum(weights);
    const naiveAt = (day) => meanOf(seenBy(day));
    const seen = seenBy(cutoff);
    return {
      shares,
      seen,
      naiveAt,
      seenShare: sum(seen),
      naive: naiveAt(cutoff),
      later: naiveAt(cutoff + 28),
      limit: meanOf(shares.map((share, delay) => share * Math.exp(-Math.max(growth, 0) * delay))),
    };
  }

  // `curves` holds each family's share of later onsets, by whole day. `limit` is a percentage.
  function quarantine({ family, length, limit, curves }) {
    const { expected, upper } = curves[family];
    const shortest = (shares) => shares.findIndex((share) => share <= limit / 100);
    return {
      needed: shortest(expected),
      cautious: Math.max(shortest(expected), shortest(upper)),
      missed: expected[length],
      weekMore: expected[length] - expected[length + 7],
    };
  }

  return { windows, truncation, quarantine, gammaDensity, range };
})();
