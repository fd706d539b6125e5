package dev.counterpart.core;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/**
 * Writes a file so that a failure in producing the document leaves the old content whole.
 *
 * <p>The document goes to a temporary file first. Where that can take on the file's owner and
 * permissions, it is renamed over the file. Otherwise, and for a file with several names, its
 * content is copied into the file.
 */
final class FileReplacement {
  private FileReplacement() {}

  static void write(Path path, Consumer<OutputStream> content) {
    try {
      Path file = FileLinks.follow(path);
      if (FileLinks.isDescriptor(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
        try (OutputStream out = FileLinks.openStream(file)) {
          content.accept(out);
        }
      } else if (!Files.exists(file)) {
        create(file, content);
      } else if (Files.isWritable(file)) {
        replace(file, content);
      } else {
        throw new AccessDeniedException(path.toString(), null, "the file is read-only");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(naming(path, e));
    }
  }

  private static void create(Path file, Consumer<OutputStream> content) throws IOException {
    // Unlike createTempFile, this gives the permissions that any new file gets.
    Path draft =
        Files.createFile(
            file.resolveSibling(
                ".counterpart-"
                    + Long.toHexString(ThreadLocalRandom.current().nextLong())
                    + ".tmp"));
    try {
      fill(draft, content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void replace(Path file, Consumer<OutputStream> content) throws IOException {
    Path folder = Objects.requireNonNull(file.getParent());
    boolean beside = Files.isWritable(folder);
    Path draft =
        beside
            ? Files.createTempFile(folder, ".counterpart-", ".tmp")
            : Files.createTempFile("counterpart-", ".tmp");
    try {
      fill(draft, content);
      if (!beside || FileLinks.hasOtherNames(file) || !renameOver(draft, file)) {
        overwrite(draft, file);
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path draft, Consumer<OutputStream> content) throws IOException {
    try (OutputStream out = Files.newOutputStream(draft)) {
      content.accept(out);
    }
    sync(draft);
  }

  /** Returns false if the system does not allow it, as for another user's file or a mounted one. */
  private static boolean renameOver(Path draft, Path file) throws IOException {
    try {
      copyAccessRights(file, draft);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
      return true;
    } catch (FileSystemException notAllowed) {
      return false;
    }
  }

  private static void copyAccessRights(Path from, Path to) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (posix != null) {
      PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
      posix.setGroup(wanted.group());
      posix.setPermissions(wanted.permissions());
      posix.setOwner(wanted.owner());
    }
    AclFileAttributeView acl = Files.getFileAttributeView(from, AclFileAttributeView.class);
    if (acl != null) {
      Objects.requireNonNull(Files.getFileAttributeView(to, AclFileAttributeView.class))
          .setAcl(acl.getAcl());
      Files.setOwner(to, acl.getOwner());
    }
  }

  private static void overwrite(Path draft, Path file) throws IOException {
    try (InputStream in = Files.newInputStream(draft);
        OutputStream out = Files.newOutputStream(file)) {
      in.transferTo(out);
    }
    sync(file);
  }

  /** Without this, a power failure after the rename could leave an empty file. */
  private static void sync(Path file) throws IOException {
    if (file.getFileSystem().equals(FileSystems.getDefault())) {
      // Unlike a channel, this is not closed by an interrupt.
      try (var out = new FileOutputStream(file.toFile(), true)) {
        out.getFD().sync();
      }
    }
  }

  /** Returns the failure with the caller's path in place of the temporary file's. */
  private static IOException naming(Path path, IOException failure) {
    if (!(failure instanceof FileSystemException original)) {
      return failure;
    }
    String name = path.toString();
    if (failure instanceof NoSuchFileException) {
      return new NoSuchFileException(name, null, "its folder does not exist");
    }
    return failure instanceof AccessDeniedException
        ? new AccessDeniedException(name, null, original.getReason())
        : new FileSystemException(name, null, original.getReason());
  }
}
