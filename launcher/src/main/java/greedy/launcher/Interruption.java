package greedy.launcher;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into an interrupt of the command, so that a solve can deliver its best answer. */
final class Interruption {
  private static final int PATIENCE_SECONDS = 60;

  private final Thread command = Thread.currentThread();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile int status;

  private Interruption() {}

  static Interruption ofCurrentThread() {
    var interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(new Thread(interruption::awaitCommand));
    return interruption;
  }

  /** Says that the command has ended, and how. */
  void finish(int exitStatus) {
    status = exitStatus;
    finished.countDown();
  }

  private void awaitCommand() {
    if (finished.getCount() == 0) {
      return;
    }
    command.interrupt();
    try {
      if (finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        Runtime.getRuntime().halt(status);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
