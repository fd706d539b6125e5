package dev.counterpart.core;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Pattern;

/**
 * Finds what a path to be written really leads to: a file, or one of the process's open streams.
 */
final class FileLinks {
  /** Linux's own bound. */
  private static final int MAX_LINKS = 40;

  private static final Pattern DESCRIPTOR = Pattern.compile("/(dev|proc/\\d+)/fd/\\d+");

  private FileLinks() {}

  /** Follows symbolic links to their end, which need not exist, or to a file descriptor. */
  static Path follow(Path path) throws IOException {
    Path at = path.toAbsolutePath();
    for (int links = 0; links <= MAX_LINKS; links++) {
      Path folder = at.getParent();
      at = folder == null ? at : folder.toRealPath().resolve(at.getFileName());
      if (isDescriptor(at) || !Files.isSymbolicLink(at)) {
        return at;
      }
      at = at.resolveSibling(Files.readSymbolicLink(at));
    }
    throw new FileSystemException(path.toString(), null, "too many levels of symbolic links");
  }

  /** Returns whether a path that was followed names an open stream, as {@code /dev/stdout} does. */
  static boolean isDescriptor(Path file) {
    return DESCRIPTOR.matcher(file.toString()).matches();
  }

  /** Returns whether a file has hard links, which a rename would separate from it. */
  static boolean hasOtherNames(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix")
        && (Integer) Files.getAttribute(file, "unix:nlink") > 1;
  }

  /** Opens a descriptor, a pipe or a device, keeping what has already been written to it. */
  static OutputStream openStream(Path file) throws IOException {
    if (isOwnDescriptor(file, 1)) {
      return sharing(FileDescriptor.out, System.out);
    }
    if (isOwnDescriptor(file, 2)) {
      return sharing(FileDescriptor.err, System.err);
    }
    return Files.newOutputStream(
        file, isDescriptor(file) ? StandardOpenOption.APPEND : StandardOpenOption.WRITE);
  }

  private static boolean isOwnDescriptor(Path file, int number) {
    String name = file.toString();
    return name.equals("/dev/fd/" + number)
        || name.equals("/proc/" + ProcessHandle.current().pid() + "/fd/" + number);
  }

  /**
   * A redirected output that was opened again would have its own position, and later output would
   * overwrite ours.
   */
  private static OutputStream sharing(FileDescriptor descriptor, PrintStream buffered) {
    buffered.flush();
    return new FileOutputStream(descriptor) {
      @Override
      public void close() {}
    };
  }
}
