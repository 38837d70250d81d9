package org.sbmlsens.internal.importer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.importer.Quantity.Pool;
import org.sbmlsens.internal.network.Formula;
import org.sbmlsens.internal.network.FormulaPrinter;
import org.sbmlsens.internal.network.InitialValues;
import org.sbmlsens.internal.network.Names;
import org.sbmlsens.internal.network.Variable.Role;

/** Chooses Omega, the number of molecules in one unit of amount. */
final class SystemSize {
  private static final double MOST_MOLECULES = 1e6;

  /** Room for rounding, so that 0.1 x 100 reaches 10. */
  private static final double SLACK = 1e-9;

  private final List<Diagnostic> diagnostics;
  private final List<Quantity> counted;
  private final SubstanceUnit unit;
  private final boolean startsEmpty;

  /** The initial amounts that are not zero, in ascending order. */
  private final double[] amounts;

  /** Looks at a model whose initial states are amounts. */
  SystemSize(OdeModel ode, InitialValues start, List<Diagnostic> diagnostics) {
    this.diagnostics = diagnostics;
    counted = ode.quantities().values().stream().filter(q -> q.role() == Role.COUNTED).toList();
    unit = commonestUnit();
    double[] present =
        counted.stream()
            .mapToDouble(species -> Math.abs(start.of(Formula.of(species.id()))))
            .filter(amount -> amount > 0 && Double.isFinite(amount))
            .sorted()
            .toArray();
    startsEmpty = present.length == 0;
    amounts = startsEmpty ? new double[] {amountAtUnitConcentration(start)} : present;
  }

  /** Returns Omega: the user's if there is one, else that of the first rule that fits. */
  double choose(@Nullable Double given) {
    if (given != null) {
      boolean perMole = given == SubstanceUnit.AVOGADRO && unit.base() == SubstanceUnit.Base.MOLE;
      return perMole ? fromMoles() : given;
    }
    if (counted.isEmpty()) {
      return 1;
    }
    double declared = unit.molecules();
    double largest = amounts[amounts.length - 1];
    if (unit.base() == SubstanceUnit.Base.ITEM
        && (startsEmpty
            || areWhole(declared)
            || within(largest * declared, 10, Double.MAX_VALUE))) {
      return declared;
    }
    double median = (amounts[(amounts.length - 1) / 2] + amounts[amounts.length / 2]) / 2;
    if (unit.base() == SubstanceUnit.Base.MOLE && within(median * declared, 0.01, MOST_MOLECULES)) {
      return fromMoles();
    }
    if (areWhole(1) && within(largest, 2, MOST_MOLECULES)) {
      diagnostics.add(
          Diagnostic.notice(
              "amounts-as-counts",
              null,
              "The initial amounts are whole numbers, and are taken as counts of molecules. Use"
                  + " --molecules-per-unit if they are not."));
      return 1;
    }
    return assumed(largest);
  }

  private double fromMoles() {
    diagnostics.add(
        Diagnostic.notice(
            "counts-from-units",
            null,
            "By the model's units and Avogadro's number, one unit of amount is "
                + rounded(unit.molecules())
                + " molecules."));
    return unit.molecules();
  }

  private double assumed(double largest) {
    double smallest =
        Arrays.stream(amounts)
            .filter(amount -> within(amount * 1e6, largest, Double.POSITIVE_INFINITY))
            .findFirst()
            .orElse(largest);
    double enough = Math.ceil(Math.max(2 - Math.log10(largest), 1 - Math.log10(smallest)) - SLACK);
    double most = Math.floor(Math.log10(MOST_MOLECULES) - Math.log10(largest) + SLACK);
    double omega = Double.parseDouble("1e" + (int) Math.min(Math.min(enough, most), 300));
    diagnostics.add(
        Diagnostic.warning(
            "assumed-system-size",
            null,
            "The model's units give no plausible counts, so the noise level is assumed: "
                + rounded(omega)
                + " molecules to one unit of amount, which makes "
                + (startsEmpty ? "a concentration of 1 about " : "the largest initial count ")
                + rounded(largest * omega)
                + (startsEmpty ? " molecules" : "")
                + ". Give the real number with --molecules-per-unit."));
    return omega;
  }

  private double amountAtUnitConcentration(InitialValues start) {
    Pool pool = counted.isEmpty() ? null : counted.get(0).pool();
    double size = pool == null || pool.compartment() == null ? 1 : start.of(pool.size());
    return size > 0 && Double.isFinite(size) ? size : 1;
  }

  private SubstanceUnit commonestUnit() {
    Map<SubstanceUnit, List<String>> users = new LinkedHashMap<>();
    for (Quantity species : counted) {
      SubstanceUnit own = Objects.requireNonNull(species.pool()).unit();
      users.computeIfAbsent(own, key -> new ArrayList<>()).add(species.id());
    }
    SubstanceUnit commonest =
        users.entrySet().stream()
            .max(Comparator.comparingInt(entry -> entry.getValue().size()))
            .map(Map.Entry::getKey)
            .orElse(SubstanceUnit.UNKNOWN);
    users.remove(commonest);
    List<String> others = users.values().stream().flatMap(List::stream).toList();
    if (!others.isEmpty()) {
      diagnostics.add(
          Diagnostic.warning(
              "mixed-units",
              others.get(0),
              "The unit of amount of "
                  + Names.list(others)
                  + " differs from that of the other species. Every unit gets the same number of"
                  + " molecules, and only conversion factors convert between them."));
    }
    return commonest;
  }

  private boolean areWhole(double omega) {
    return Arrays.stream(amounts)
        .map(amount -> amount * omega)
        .allMatch(count -> count > 0.5 && Math.abs(count - Math.rint(count)) <= SLACK);
  }

  private static boolean within(double value, double low, double high) {
    return value >= low * (1 - SLACK) && value <= high * (1 + SLACK);
  }

  private static String rounded(double number) {
    return FormulaPrinter.print(BigDecimal.valueOf(number).round(new MathContext(4)).doubleValue());
  }
}
