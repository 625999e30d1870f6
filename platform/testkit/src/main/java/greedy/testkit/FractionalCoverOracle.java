package greedy.testkit;

import greedy.engine.Dataset;
import greedy.engine.Request;
import greedy.model.sets.SetSystem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

/** Tiny fractional set cover instances, solved by the simplex method in exact arithmetic. */
public final class FractionalCoverOracle implements Oracle<SetSystem> {
  /** An optimum that is no decimal gets far more digits than any objective or bound has. */
  private static final MathContext DIGITS = new MathContext(60);

  @Override
  public Request draw(Random random) {
    return Request.of("fractional-set-cover", Dataset.of(Tiny.setSystem(random)));
  }

  /** Solves the dual, where prices of 0 are a feasible start, by Bland's rule. */
  @Override
  public Optional<BigDecimal> optimum(SetSystem system) {
    int sets = system.setCount();
    int last = system.elementCount() + sets;
    BigDecimal[][] tableau = tableau(system);
    int[] basis = IntStream.range(system.elementCount(), last).toArray();
    BigDecimal denominator = BigDecimal.ONE;
    while (true) {
      OptionalInt entering =
          IntStream.range(0, last).filter(each -> tableau[sets][each].signum() < 0).findFirst();
      if (entering.isEmpty()) {
        return Optional.of(tableau[sets][last].divide(denominator, DIGITS));
      }
      int column = entering.getAsInt();
      Comparator<Integer> byRatio =
          (a, b) ->
              tableau[a][last]
                  .multiply(tableau[b][column])
                  .compareTo(tableau[b][last].multiply(tableau[a][column]));
      Optional<Integer> leaving =
          IntStream.range(0, sets)
              .filter(row -> tableau[row][column].signum() > 0)
              .boxed()
              .min(byRatio.thenComparingInt(row -> basis[row]));
      if (leaving.isEmpty()) {
        return Optional.empty();
      }
      pivot(tableau, tableau[leaving.get()].clone(), leaving.get(), column, denominator);
      denominator = tableau[leaving.get()][column];
      basis[leaving.get()] = column;
    }
  }

  /** A row for each set and the objective; a column for each price, each slack and the costs. */
  private static BigDecimal[][] tableau(SetSystem system) {
    int sets = system.setCount();
    int elements = system.elementCount();
    BigDecimal[][] tableau = new BigDecimal[sets + 1][elements + sets + 1];
    Arrays.stream(tableau).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
    for (int set = 0; set < sets; set++) {
      BigDecimal[] row = tableau[set];
      system.members().stream(set).forEach(element -> row[element] = BigDecimal.ONE);
      row[elements + set] = BigDecimal.ONE;
      row[elements + sets] = system.costs().value(set);
    }
    Arrays.fill(tableau[sets], 0, elements, BigDecimal.ONE.negate());
    return tableau;
  }

  /** Edmonds's pivot keeps all entries over one denominator, and its division is exact. */
  private static void pivot(
      BigDecimal[][] tableau,
      BigDecimal[] source,
      int leaving,
      int column,
      BigDecimal denominator) {
    for (BigDecimal[] row : tableau) {
      BigDecimal factor = row[column];
      Arrays.setAll(
          row,
          at ->
              row[at]
                  .multiply(source[column])
                  .subtract(factor.multiply(source[at]))
                  .divide(denominator));
    }
    tableau[leaving] = source;
  }
}
