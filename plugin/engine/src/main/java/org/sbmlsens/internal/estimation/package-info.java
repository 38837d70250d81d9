/**
 * From a question to its answer.
 *
 * <p>The {@code Engine} resolves the question into a {@code Plan}. A {@code Survey} gives each
 * parameter an {@code Estimator} (a {@code FiniteDifference} or a {@code LikelihoodRatio}; under
 * {@code auto} both, in a {@code Race}), and then works in rounds. In each, the {@code
 * StoppingRule} says how many samples each estimator should have, and the {@code Sampler} extends
 * the estimators' {@code Series} to that many: it cuts the round into {@code Block}s, in which
 * {@code Workers} simulate and a {@code Scorer} reduces the samples to a {@code Tally}.
 *
 * <p>Every decision rests on earlier samples and on counts of firings, never on the clock or the
 * number of threads. That is why a seed repeats.
 */
package org.sbmlsens.internal.estimation;
