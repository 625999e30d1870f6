package greedy.testkit.superstring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import greedy.api.Certificate;
import greedy.api.RejectedException;
import greedy.api.Witness;
import greedy.model.strings.Strings;
import greedy.problems.superstring.OverlapPrices;
import greedy.testkit.CertificateContract;
import greedy.testkit.Oracle;
import greedy.testkit.SuperstringOracle;
import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverlapPricesTest extends CertificateContract<Strings> {
  @Override
  protected Certificate<Strings> certificate() {
    return new OverlapPrices();
  }

  @Override
  protected Oracle<Strings> oracle() {
    return new SuperstringOracle();
  }

  @Override
  protected Witness arbitraryWitness(Strings strings, Random random) {
    int[] chosen =
        IntStream.range(0, strings.count()).filter(any -> random.nextInt(4) > 0).toArray();
    return Witness.of("overlap-prices")
        .with("strings", chosen)
        .with("prices", random.doubles(chosen.length, 0, random.nextDouble(0.1, 3)).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "b", "c", "abc", ""})
  void stringInsideAnotherIsRejected(String inner) {
    assertThatThrownBy(() -> checkUnpriced("abc", inner))
        .isInstanceOf(RejectedException.class)
        .hasMessageContaining("holds another string");
  }

  @Test
  void stringDoesNotOverlapItself() {
    assertThat(checkUnpriced("aaaa", "bbbb"))
        .isEqualTo(new Certificate.Bound(BigDecimal.valueOf(8)));
  }

  private Certificate.Proof checkUnpriced(String first, String second) {
    return certificate()
        .check(
            Strings.of(first, second),
            Witness.of("overlap-prices").with("strings", 0, 1).with("prices", 0, 0));
  }
}
