package dev.counterpart.core.internal.cache;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The stream of a writer that is kept between documents: it leads to each one's target in turn.
 *
 * <p>Once the target has failed, every later call fails too. Otherwise a user's code that catches
 * the failure would leave a gap in a document that seems complete.
 */
public final class Outlet extends OutputStream {
  private static final OutputStream NOWHERE = OutputStream.nullOutputStream();

  private OutputStream target = NOWHERE;
  private @Nullable IOException failure;

  public void connect(OutputStream out) {
    target = out;
  }

  /** Lets go of the target, which stays open. */
  public void disconnect() {
    target = NOWHERE;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    rethrowFailure();
    try {
      target.write(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  @Override
  public void flush() throws IOException {
    rethrowFailure();
    target.flush();
  }

  private void rethrowFailure() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }
}
