package greedy.problems.submodular;

import greedy.api.BadInputException;
import greedy.api.Input;
import greedy.api.Parameter;
import greedy.model.Names;
import greedy.model.Selection;
import greedy.model.points.Space;
import greedy.model.submodular.SubmodularFunction;
import greedy.model.submodular.SubmodularInstance;
import greedy.model.submodular.Utility;
import greedy.problems.Selections;
import greedy.problems.Spaces;
import greedy.problems.setcover.SetSystems;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Poses an instance of submodular cover from the data and the options. */
final class SubmodularOptions {
  private static final Parameter<String> FUNCTION =
      Parameter.of(
          "function",
          "ID",
          "What a selection is worth: coverage, facility-location, or a function from a bundle. By default facility-location for points, and otherwise coverage.",
          Function.identity());
  private static final Parameter<BigDecimal> TARGET =
      Parameter.of(
          "target",
          "SHARE",
          "The share to reach of what all items together are worth, as 95% or 0.95. By default 100% for coverage and 90% for facility-location.",
          SubmodularOptions::parseShare);
  private static final Parameter<String> REQUIRE =
      Parameter.names("require", "Sets or points that must be chosen.");
  private static final Parameter<String> EXCLUDE =
      Parameter.names("exclude", "Sets or points that must not be chosen. The target stays.");

  private static final List<Parameter<?>> OF_FUNCTIONS =
      List.of(CoverageFunction.DEMAND, Spaces.METRIC, FacilityLocation.REACH);

  static final List<Parameter<?>> ALL =
      Stream.of(
              List.<Parameter<?>>of(FUNCTION, TARGET),
              OF_FUNCTIONS,
              List.<Parameter<?>>of(SetSystems.COSTS, SetSystems.UNIT_COSTS, REQUIRE, EXCLUDE))
          .flatMap(List::stream)
          .toList();

  private static final Pattern SHARE = Pattern.compile("([0-9]*\\.?[0-9]{1,30}) ?(%?)");

  private SubmodularOptions() {}

  static SubmodularInstance pose(Input input) {
    SubmodularFunction function = function(input);
    BigDecimal share = input.arguments().find(TARGET).orElseGet(function::defaultTarget);
    Utility utility = function.pose(input);
    Names items = utility.items();
    Selection required = Selections.named(input, REQUIRE, items, "set").orElse(Selection.of());
    Selection excluded = Selections.named(input, EXCLUDE, items, "set").orElse(Selection.of());
    boolean[] isRequired = Selections.marks(required, items, "set");
    for (int item : excluded.toArray()) {
      if (isRequired[item]) {
        throw new BadInputException("set '" + items.get(item) + "' is both required and excluded");
      }
    }
    BigDecimal target = share.multiply(BigDecimal.valueOf(utility.total()));
    return new SubmodularInstance(
        utility,
        SetSystems.costs(input, items, utility.costs()),
        target.setScale(0, RoundingMode.CEILING).longValueExact(),
        required,
        excluded);
  }

  private static SubmodularFunction function(Input input) {
    String usual = input.data() instanceof Space ? FacilityLocation.ID : CoverageFunction.ID;
    SubmodularFunction function =
        input.find(SubmodularFunction.class, input.arguments().find(FUNCTION).orElse(usual));
    for (Parameter<?> option : OF_FUNCTIONS) {
      if (input.arguments().has(option)
          && function.parameters().stream().map(Parameter::name).noneMatch(option.name()::equals)) {
        throw new BadInputException(
            "--" + option.name() + " does not apply to the function " + function.id());
      }
    }
    return function;
  }

  private static BigDecimal parseShare(String text) {
    Matcher matcher = SHARE.matcher(text);
    if (matcher.matches()) {
      BigDecimal share =
          new BigDecimal(matcher.group(1)).movePointLeft(matcher.group(2).isEmpty() ? 0 : 2);
      if (share.compareTo(BigDecimal.ONE) <= 0) {
        return share;
      }
    }
    throw new IllegalArgumentException("expected a share of at most 100%, such as 95% or 0.95");
  }
}
