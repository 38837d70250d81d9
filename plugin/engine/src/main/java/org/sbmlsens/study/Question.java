package org.sbmlsens.study;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What to ask of a model. It is immutable: each {@code with} method returns a changed copy, and
 * throws {@link IllegalArgumentException} for a value that is out of range. The methods match the
 * command line's flags.
 */
public final class Question implements Cloneable, Serializable {
  private static final long serialVersionUID = 1L;

  /** Molecules in a mole, for {@link #withMoleculesPerUnit}. */
  public static final double AVOGADRO = 6.02214076e23;

  /** Which two values of the parameter a finite difference compares. */
  public enum Difference {
    /** Half a step to each side; forward where that would change the parameter's sign. */
    CENTERED,
    /** The value itself and one step above it. */
    FORWARD
  }

  /** What to do with a kinetic law that is marked reversible. */
  public enum Reversible {
    /** Give it a forward and a backward channel. */
    SPLIT,
    /** Keep it whole, and let its sign give the direction. */
    NET
  }

  /** Which code runs the paths. All are exact; one that does not fit the model gives way. */
  public enum Kernel {
    /** The fastest that fits. */
    AUTO,
    /** One path in each lane of the processor's vectors. */
    VECTOR,
    /** The vector kernel's arithmetic without vectors, which gives its numbers up to rounding. */
    SCALAR,
    /** A dependency graph and a tree of rates, for large networks. */
    SPARSE,
    /** The simulators as the paper writes them. */
    REFERENCE,
    /** Many firings at once, for large counts. Its paths have the same law and other numbers. */
    LEAPING
  }

  private List<Double> times = List.of();
  private @Nullable Integer intervals;
  private List<String> parameters = List.of();
  private List<String> observables = List.of();
  private Map<String, Double> values = Map.of();
  private String method = "auto";
  private @Nullable String simulator;
  private Kernel kernel = Kernel.AUTO;
  private Difference difference = Difference.CENTERED;
  private @Nullable Size step;
  private @Nullable Long paths;
  private @Nullable Size precision;
  private @Nullable Double budget;
  private @Nullable Long seed;
  private @Nullable Integer threads;
  private @Nullable Double moleculesPerUnit;
  private Reversible reversible = Reversible.SPLIT;
  private boolean initialValues;
  private boolean skipsLimit;
  private @Nullable Double startTime;

  private Question() {}

  /** Returns a question about the given times, with every other setting at its default. */
  public static Question at(double... times) {
    return new Question().withTimes(times);
  }

  /**
   * Returns a question about the stationary distribution, with every other setting at its default.
   * Its one time is infinity.
   */
  public static Question atSteadyState() {
    return new Question().withSteadyState();
  }

  /** Returns whether it asks about the stationary distribution. */
  public boolean isSteadyState() {
    return times.contains(Double.POSITIVE_INFINITY);
  }

  /** Returns a copy that asks about the stationary distribution, in place of its times. */
  public Question withSteadyState() {
    Question copy = copy();
    copy.times = List.of(Double.POSITIVE_INFINITY);
    return copy;
  }

  /** Returns the report times. */
  public List<Double> times() {
    return times;
  }

  /** Returns a copy with another {@link #times()}. */
  public Question withTimes(double... times) {
    require(
        Arrays.stream(times).allMatch(time -> time >= 0 && Double.isFinite(time)),
        "a time must be finite and not negative");
    Question copy = copy();
    copy.times = Arrays.stream(times).map(time -> time + 0.0).sorted().distinct().boxed().toList();
    return copy;
  }

  /** Returns what the model's clock shows at the start; by default the SED-ML's time, or zero. */
  public Optional<Double> startTime() {
    return Optional.ofNullable(startTime);
  }

  /** Returns a copy with another {@link #startTime()}. */
  public Question withStartTime(double startTime) {
    require(Double.isFinite(startTime), "the start time must be finite");
    Question copy = copy();
    copy.startTime = startTime + 0.0;
    return copy;
  }

  /**
   * Returns the number of equal intervals from the start to the last time, at whose ends to report.
   */
  public Optional<Integer> intervals() {
    return Optional.ofNullable(intervals);
  }

  /** Returns a copy with another {@link #intervals()}. */
  public Question withIntervals(int intervals) {
    require(intervals >= 1 && intervals <= 1_000_000, "intervals must be from 1 to 1000000");
    Question copy = copy();
    copy.intervals = intervals;
    return copy;
  }

  /** Returns the parameters to move, by id or unique name; none means every free one. */
  public List<String> parameters() {
    return parameters;
  }

  /** Returns a copy with another {@link #parameters()}. */
  public Question withParameters(String... parameters) {
    Question copy = copy();
    copy.parameters = List.of(parameters);
    return copy;
  }

  /** Returns whether every species' initial value is moved too, after the parameters. */
  public boolean initialValues() {
    return initialValues;
  }

  /** Returns a copy with another {@link #initialValues()}. */
  public Question withInitialValues(boolean initialValues) {
    Question copy = copy();
    copy.initialValues = initialValues;
    return copy;
  }

  /** Returns the formulas to observe; none means every species. */
  public List<String> observables() {
    return observables;
  }

  /** Returns a copy with another {@link #observables()}. */
  public Question withObservables(String... observables) {
    Question copy = copy();
    copy.observables = List.of(observables);
    return copy;
  }

  /** Returns the values to change first, by id or unique name. */
  public Map<String, Double> values() {
    return values;
  }

  /** Returns a copy that also gives a parameter, compartment or species another initial value. */
  public Question withValue(String id, double value) {
    require(Double.isFinite(value), "the value of " + id + " must be finite");
    Map<String, Double> more = new LinkedHashMap<>(values);
    more.put(id, value);
    Question copy = copy();
    copy.values = Collections.unmodifiableMap(more);
    return copy;
  }

  /** Returns the name of the method; for a comparison, names with commas, or auto for all. */
  public String method() {
    return method;
  }

  /** Returns a copy with another {@link #method()}. */
  public Question withMethod(String method) {
    Question copy = copy();
    copy.method = method;
    return copy;
  }

  /** Returns whether the method auto solves the ODE, to report it and to be guided by it. */
  public boolean limit() {
    return !skipsLimit;
  }

  /** Returns a copy with another {@link #limit()}. */
  public Question withLimit(boolean limit) {
    Question copy = copy();
    copy.skipsLimit = !limit;
    return copy;
  }

  /** Returns the name of the simulator; by default the fastest that fits. */
  public Optional<String> simulator() {
    return Optional.ofNullable(simulator);
  }

  /** Returns a copy with another {@link #simulator()}. */
  public Question withSimulator(String simulator) {
    Question copy = copy();
    copy.simulator = simulator;
    return copy;
  }

  /** Returns the code that runs the paths. */
  public Kernel kernel() {
    return kernel;
  }

  /** Returns a copy with another {@link #kernel()}. */
  public Question withKernel(Kernel kernel) {
    Question copy = copy();
    copy.kernel = kernel;
    return copy;
  }

  /** Returns the kind of finite difference. */
  public Difference difference() {
    return difference;
  }

  /** Returns a copy with another {@link #difference()}. */
  public Question withDifference(Difference difference) {
    Question copy = copy();
    copy.difference = difference;
    return copy;
  }

  /** Returns the finite difference's step; by default it chooses itself. */
  public Optional<Size> step() {
    return Optional.ofNullable(step);
  }

  /** Returns a copy with another {@link #step()}. */
  public Question withStep(Size step) {
    Question copy = copy();
    copy.step = step;
    return copy;
  }

  /** Returns a fixed number of samples for each parameter; with a precision, the most to take. */
  public Optional<Long> paths() {
    return Optional.ofNullable(paths);
  }

  /** Returns a copy with another {@link #paths()}. */
  public Question withPaths(long paths) {
    require(paths >= 1, "paths must be at least 1");
    Question copy = copy();
    copy.paths = paths;
    return copy;
  }

  /** Returns the 95% half-width at which to stop. */
  public Optional<Size> precision() {
    return Optional.ofNullable(precision);
  }

  /** Returns a copy with another {@link #precision()}. */
  public Question withPrecision(Size precision) {
    Question copy = copy();
    copy.precision = precision;
    return copy;
  }

  /** Returns the seconds after which to stop with what there is. */
  public Optional<Double> budget() {
    return Optional.ofNullable(budget);
  }

  /** Returns a copy with another {@link #budget()}. */
  public Question withBudget(double budget) {
    require(budget > 0, "the budget must be positive");
    Question copy = copy();
    copy.budget = budget;
    return copy;
  }

  /** Returns the seed; by default a fresh one. */
  public Optional<Long> seed() {
    return Optional.ofNullable(seed);
  }

  /** Returns a copy with another {@link #seed()}. */
  public Question withSeed(long seed) {
    Question copy = copy();
    copy.seed = seed;
    return copy;
  }

  /** Returns the number of threads; by default one for each core. */
  public Optional<Integer> threads() {
    return Optional.ofNullable(threads);
  }

  /** Returns a copy with another {@link #threads()}. */
  public Question withThreads(int threads) {
    require(threads >= 1 && threads <= 4096, "threads must be from 1 to 4096");
    Question copy = copy();
    copy.threads = threads;
    return copy;
  }

  /** Returns the molecules in one unit of substance; by default taken from the model. */
  public Optional<Double> moleculesPerUnit() {
    return Optional.ofNullable(moleculesPerUnit);
  }

  /** Returns a copy with another {@link #moleculesPerUnit()}. */
  public Question withMoleculesPerUnit(double moleculesPerUnit) {
    require(
        moleculesPerUnit > 0 && Double.isFinite(moleculesPerUnit),
        "molecules per unit must be positive");
    Question copy = copy();
    copy.moleculesPerUnit = moleculesPerUnit;
    return copy;
  }

  /** Returns what to do with a law that is marked reversible. */
  public Reversible reversible() {
    return reversible;
  }

  /** Returns a copy with another {@link #reversible()}. */
  public Question withReversible(Reversible reversible) {
    Question copy = copy();
    copy.reversible = reversible;
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Question question && settings().equals(question.settings());
  }

  @Override
  public int hashCode() {
    return settings().hashCode();
  }

  @Override
  public String toString() {
    return "Question" + settings();
  }

  private List<?> settings() {
    return List.of(
        times,
        intervals(),
        parameters,
        observables,
        values,
        method,
        simulator(),
        kernel,
        difference,
        step(),
        paths(),
        precision(),
        budget(),
        seed(),
        threads(),
        moleculesPerUnit(),
        reversible,
        initialValues,
        skipsLimit,
        startTime());
  }

  private Question copy() {
    try {
      return (Question) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
