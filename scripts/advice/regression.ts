// Conditional logistic regression: of a function's cuts, one is chosen with odds that fall as its weighted sum rises.

/** One function: the features of each of its cuts, and whether the maintainers made that cut. */
export type Sample = { features: number[]; isChosen: boolean }[];

const ROUNDS = 250;
const STEP = 0.05;
/** How strongly a weight is drawn to zero, against the log-likelihood of all the samples. */
const RIDGE = 3;

export function sumOf(weights: number[], features: number[]): number {
  let sum = 0;
  for (let index = 0; index < features.length; index++) sum += (weights[index] ?? 0) * (features[index] ?? 0);
  return sum;
}

function addGradient(gradient: number[], weights: number[], sample: Sample): void {
  const odds = sample.map(({ features }) => Math.exp(-sumOf(weights, features)));
  const all = odds.reduce((total, each) => total + each, 0);
  const chosen = odds.reduce((total, each, index) => total + (sample[index]?.isChosen ? each : 0), 0);
  sample.forEach(({ features, isChosen }, cut) => {
    const pull = (odds[cut] ?? 0) * (Number(isChosen) / chosen - 1 / all);
    for (let index = 0; index < features.length; index++)
      gradient[index] = (gradient[index] ?? 0) + pull * (features[index] ?? 0);
  });
}

/** The likeliest weights that are no lower than their floors, by Adam. Each sample needs a chosen cut. */
export function fitWeights(samples: Sample[], floors: number[]): number[] {
  let state = floors.map((floor) => ({ weight: Math.max(floor, 0), mean: 0, square: 0 }));
  for (let round = 1; round <= ROUNDS; round++) {
    const weights = state.map(({ weight }) => weight);
    const gradient = weights.map((weight) => RIDGE * weight);
    for (const sample of samples) addGradient(gradient, weights, sample);
    const step = STEP * Math.min(1, 3 * (1 - round / ROUNDS));
    state = state.map((old, index) => {
      const slope = gradient[index] ?? 0;
      const [mean, square] = [0.9 * old.mean + 0.1 * slope, 0.99 * old.square + 0.01 * slope ** 2];
      const change = (step * mean) / (1 - 0.9 ** round) / (Math.sqrt(square / (1 - 0.99 ** round)) + 1e-9);
      return { weight: Math.max(old.weight - change, floors[index] ?? -Infinity), mean, square };
    });
  }
  return state.map(({ weight }) => weight);
}
