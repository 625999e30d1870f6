package greedy.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import greedy.api.Certificate;
import greedy.api.Extension;
import greedy.api.Format;
import greedy.api.Run;
import greedy.api.Solver;
import greedy.api.Source;
import greedy.api.Witness;
import greedy.engine.Dataset;
import greedy.engine.Engine;
import greedy.engine.ExtensionException;
import greedy.engine.Installed;
import greedy.engine.Registry;
import greedy.engine.Request;
import greedy.engine.Result;
import greedy.model.Selection;
import greedy.model.sets.SetSystem;
import greedy.problems.setcover.ElementPrices;
import greedy.problems.setcover.SetCover;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultyServicesTest {
  private static final SetSystem SYSTEM =
      new SetSystem.Builder().add("A", 1, "x").add("B", 2, "y").build();

  private record Offering(String id, Object solution) implements Solver<SetSystem, Object> {
    @Override
    public String description() {
      return "Offers what it was given.";
    }

    @Override
    public String problem() {
      return "set-cover";
    }

    @Override
    public String citation() {
      return "";
    }

    @Override
    public void solve(SetSystem system, Run<Object> run) {
      run.offer(solution);
      run.prove(Witness.of("element-prices").with("prices", 1.0, 1.0));
    }
  }

  private record Constant(String id) implements Format<SetSystem> {
    @Override
    public String description() {
      return "Reads every file as the same sets.";
    }

    @Override
    public Class<SetSystem> dataType() {
      return SetSystem.class;
    }

    @Override
    public Confidence recognize(Source source) {
      return Confidence.CERTAIN;
    }

    @Override
    public SetSystem read(Source source) {
      return SYSTEM;
    }
  }

  private final Offering honest = new Offering("honest", Selection.of(0, 1));
  private final Request request = Request.of("set-cover", Dataset.of(SYSTEM)).solver("honest");
  @TempDir Path folder;

  /** The service, with one method replaced. */
  private static Extension changed(Extension service, String method, Supplier<Object> answer) {
    return (Extension)
        Proxy.newProxyInstance(
            service.getClass().getClassLoader(),
            service.getClass().getInterfaces(),
            (proxy, called, arguments) -> {
              try {
                return called.getName().equals(method)
                    ? answer.get()
                    : called.invoke(service, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }

  private static Extension failing(Extension service, String method) {
    return changed(
        service,
        method,
        () -> {
          throw new IllegalStateException("broken");
        });
  }

  /** An engine in which the bundle "stranger 1.0.0" comes first. */
  private Engine engineWith(Extension stranger) {
    Registry rest = Registry.onClassPath().with(honest).with(new Constant("constant"));
    return new Engine(
        type ->
            Stream.concat(
                    Stream.of(new Installed<>(stranger, "stranger 1.0.0"))
                        .filter(unused -> type.isInstance(stranger)),
                    rest.providers(type).stream())
                .toList());
  }

  private Request onFile() throws IOException {
    return Request.of("set-cover", Files.writeString(folder.resolve("sets"), "?")).solver("honest");
  }

  @Test
  void problemThatFailsToCheckIsBlamedAndNotTheSolver() {
    Result result = engineWith(failing(new SetCover(), "check")).solve(request);
    assertThat(result.fault().orElseThrow()).startsWith("problem set-cover of stranger 1.0.0");
    assertThat(result.objective()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pose", "encode", "summarize"})
  void problemThatFailsElsewhereIsBlamed(String method) {
    Engine engine = engineWith(failing(new SetCover(), method));
    assertThatThrownBy(
            () -> {
              Result result = engine.solve(request);
              assertThat(List.of(result.summary(), result.solution())).isEmpty();
            })
        .isInstanceOf(ExtensionException.class)
        .hasMessageContainingAll("problem set-cover of stranger 1.0.0", "broken");
  }

  @Test
  void certificateThatFailsIsBlamedAndTheAnswerKept() {
    Result result = engineWith(failing(new ElementPrices(), "check")).solve(request);
    assertThat(result.fault().orElseThrow()).startsWith("certificate element-prices of stranger");
    assertThat(result.objective().orElseThrow()).isEqualByComparingTo("3");
  }

  @Test
  void certificateThatRulesOutACheckedSolutionIsBlamedAndItsBoundDropped() {
    Extension unsound =
        changed(new ElementPrices(), "check", () -> new Certificate.Bound(BigDecimal.TEN));
    Result result = engineWith(unsound).solve(request);
    assertThat(result.fault().orElseThrow()).startsWith("certificate element-prices of stranger");
    assertThat(result.bound()).isEmpty();
  }

  @Test
  void solutionOfTheWrongTypeIsTheSolversFault() {
    assertThat(engineWith(new Offering("honest", "text")).solve(request).fault().orElseThrow())
        .startsWith("solver honest of stranger 1.0.0 was rejected");
    assertThat(engineWith(new Offering("honest", null)).solve(request).fault().orElseThrow())
        .startsWith("solver honest of stranger 1.0.0 was rejected");
  }

  @Test
  void formatThatFailsToRecognizeIsPassedOver() throws IOException {
    Result result = engineWith(failing(new Constant("odd"), "recognize")).solve(onFile());
    assertThat(result.input().format()).contains("constant");
  }

  @Test
  void formatThatFailsToReadIsBlamed() throws IOException {
    Request odd = onFile().format("odd");
    assertThatThrownBy(() -> engineWith(failing(new Constant("odd"), "read")).solve(odd))
        .isInstanceOf(ExtensionException.class)
        .hasMessageStartingWith("format odd of stranger 1.0.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"id", "description", "parameters", "problem", "citation"})
  void serviceThatCannotDescribeItselfIsLeftOut(String method) {
    Engine engine = engineWith(failing(new Offering("mute", ""), method));
    assertThat(engine.catalog().solvers("set-cover"))
        .extracting(solver -> solver.service().id())
        .contains("honest")
        .doesNotContain("mute");
    assertThat(engine.solve(request).fault()).isEmpty();
    assertThat(engine.catalog().defects(Solver.class).get("stranger 1.0.0")).contains("broken");
  }
}
