package greedy.engine.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** A stream that is made from another a chunk at a time. */
abstract class ChunkedStream extends InputStream {
  private final Closeable origin;
  private ByteBuffer chunk = ByteBuffer.allocate(0);

  ChunkedStream(Closeable origin) {
    this.origin = origin;
  }

  /** The next bytes; none at the end. */
  abstract ByteBuffer nextChunk() throws IOException;

  @Override
  public final int read() throws IOException {
    return hasMore() ? chunk.get() & 0xff : -1;
  }

  @Override
  public final int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && !hasMore()) {
      return -1;
    }
    int count = Math.min(length, chunk.remaining());
    chunk.get(into, offset, count);
    return count;
  }

  @Override
  public final void close() throws IOException {
    origin.close();
  }

  private boolean hasMore() throws IOException {
    if (!chunk.hasRemaining()) {
      chunk = nextChunk();
    }
    return chunk.hasRemaining();
  }
}
