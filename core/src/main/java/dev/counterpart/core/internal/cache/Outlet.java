package dev.counterpart.core.internal.cache;

import java.io.IOException;
import java.io.OutputStream;

/** The stream of a writer that is kept between documents: it leads to each one's target in turn. */
public final class Outlet extends OutputStream {
  private static final OutputStream NOWHERE = OutputStream.nullOutputStream();

  private OutputStream target = NOWHERE;

  public void connect(OutputStream out) {
    target = out;
  }

  /** Lets go of the target, which stays open. */
  public void disconnect() {
    target = NOWHERE;
  }

  @Override
  public void write(int value) throws IOException {
    target.write(value);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    target.write(bytes, offset, length);
  }

  @Override
  public void flush() throws IOException {
    target.flush();
  }
}
