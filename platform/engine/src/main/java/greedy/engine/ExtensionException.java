package greedy.engine;

import org.jspecify.annotations.Nullable;

/** A problem, certificate or format broke its contract. The message names it and its bundle. */
public final class ExtensionException extends RuntimeException {
  ExtensionException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
