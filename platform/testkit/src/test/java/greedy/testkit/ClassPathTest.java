package greedy.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import greedy.engine.Engine;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class ClassPathTest {
  @Test
  void servicesAreFoundFromAThreadWithAnotherClassLoader() throws Exception {
    Engine engine = Engine.onClassPath();
    var lookUp = new FutureTask<>(() -> engine.catalog().findProblem("set-cover"));
    var thread = new Thread(lookUp);
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    thread.start();
    assertThat(lookUp.get()).isPresent();
  }
}
