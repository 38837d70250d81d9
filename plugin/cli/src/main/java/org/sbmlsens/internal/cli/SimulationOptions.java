package org.sbmlsens.internal.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.sbmlsens.internal.analysis.AnalysisService;
import org.sbmlsens.internal.conclusion.Effect;
import org.sbmlsens.internal.network.Names;
import org.sbmlsens.internal.question.Flags;
import org.sbmlsens.study.Question;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * The flags that say what to simulate. The fields only declare them: their values go through {@link
 * Flags}, as those of a manifest and of stored results do.
 */
@SuppressWarnings("NullAway.Init")
class SimulationOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--time",
      order = 1,
      paramLabel = "T[,T...]",
      description =
          "The times to report, in the model's unit; or steady, for the stationary distribution.")
  String time;

  @Option(
      names = "--start-time",
      order = 6,
      paramLabel = "T0",
      description = "What the model's clock shows at first. Default: the SED-ML's, or 0.")
  String startTime;

  @Option(
      names = "--intervals",
      order = 2,
      paramLabel = "K",
      description = "Report at 0, T/K, ..., T.")
  String intervals;

  @Option(
      names = "--observe",
      order = 4,
      paramLabel = "FORMULA",
      description =
          "An amount X, a concentration [X], A/(A+B), the probability of 'X > 20', or the"
              + " noise: var(X), sd(X), cv(X), fano(X). Over the whole path: integral(X), peak(X),"
              + " trough(X), 'ever(X > 20)', 'first(X > 20)'. Repeatable, or a pattern 'P*'."
              + " Default: every species.")
  List<String> observe;

  @Option(
      names = "--set",
      order = 5,
      paramLabel = "ID=VALUE",
      description = "Change a value first. Repeatable.")
  List<String> set;

  @Option(
      names = "--precision",
      order = 10,
      paramLabel = "ABS|N%",
      description = "Sample until the 95%% half-width is this small. Default for run: 5%%.")
  String precision;

  @Option(
      names = "--paths",
      order = 11,
      paramLabel = "N",
      description = "A fixed number of samples for each parameter. Default for simulate: 1000.")
  String paths;

  @Option(
      names = "--budget",
      order = 12,
      paramLabel = "SECONDS",
      description =
          "Stop by then with what there is. Default: 30, unless --paths or --precision is given.")
  String budget;

  @Option(
      names = "--seed",
      order = 13,
      paramLabel = "N",
      description = "Repeat a run. Default: a fresh seed, which is reported.")
  String seed;

  @Option(names = "--threads", order = 14, paramLabel = "N", description = "Default: all cores.")
  String threads;

  @Option(
      names = "--molecules-per-unit",
      order = 20,
      paramLabel = "N",
      description = "Molecules in one unit of substance: a number, avogadro or auto (default).")
  String moleculesPerUnit;

  @Option(
      names = "--reversible",
      order = 21,
      paramLabel = "HOW",
      description =
          "split (default): a reversible law gets two channels; net: its sign gives the direction.")
  String reversible;

  @Option(
      names = "--method",
      order = 30,
      paramLabel = "NAME",
      description = "See below. Default: auto.")
  String method;

  @Option(
      names = "--no-limit",
      order = 30,
      description = "Do not solve the ODE, which auto reports and is guided by.")
  boolean noLimit;

  @Option(
      names = "--simulator",
      order = 33,
      paramLabel = "NAME",
      description = "See below. Default: the fastest that fits.")
  String simulator;

  @Option(
      names = "--kernel",
      order = 34,
      paramLabel = "NAME",
      description =
          "The code that runs paths: auto (default), vector, scalar, leaping, sparse, reference.")
  String kernel;

  /** Returns the flags as they were typed, without their dashes. */
  List<Map.Entry<String, String>> given() {
    List<Map.Entry<String, String>> given = new ArrayList<>();
    for (String flag : Flags.NAMES) {
      OptionSpec option = command.findOption("--" + flag);
      if (option != null && Flags.SWITCHES.contains(flag)) {
        if (option.<Boolean>getValue()) {
          given.add(Map.entry(flag, "true"));
        }
      } else if (option != null) {
        option.originalStringValues().forEach(value -> given.add(Map.entry(flag, value)));
      }
    }
    return given;
  }

  /** Returns the question, which may have no time. */
  Question question() {
    Question question = Question.at();
    for (Map.Entry<String, String> flag : given()) {
      try {
        question = Flags.apply(question, flag.getKey(), flag.getValue());
      } catch (IllegalArgumentException e) {
        throw usage(String.valueOf(e.getMessage()));
      }
    }
    return question;
  }

  /** Checks the names that depend on the plugins, which take a moment to find. */
  void checkNames(Question question, AnalysisService service) {
    boolean takesList = command.userObject() instanceof CompareCommand;
    for (String name :
        takesList ? question.method().split(",", -1) : new String[] {question.method()}) {
      checkName("method", name.strip(), methods(command, service));
    }
    question
        .simulator()
        .ifPresent(name -> checkName("simulator", name, service.simulators().keySet()));
  }

  /**
   * Returns the methods that a command takes. Those that only estimate a derivative do not
   * simulate.
   */
  static List<String> methods(CommandSpec command, AnalysisService service) {
    return service.methods().keySet().stream()
        .filter(
            name ->
                !(command.userObject() instanceof SimulateCommand)
                    || name.equals("auto")
                    || Effect.isLimitMethod(name))
        .toList();
  }

  ParameterException usage(String message) {
    return new ParameterException(command.commandLine(), message);
  }

  private void checkName(String flag, String name, Collection<String> known) {
    if (!known.contains(name)) {
      throw usage(
          "--%s %s: expected one of %s.%s"
              .formatted(flag, name, String.join(", ", known), Names.hint(name, known)));
    }
  }
}
