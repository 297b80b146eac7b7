package org.netmirror.internal.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;

/**
 * Keeps other threads and processes from writing to a folder. The system releases it when the
 * process ends in any way, and the thread that holds it may take it again.
 */
public final class FolderLock implements AutoCloseable {
  private static final String FILE = ".netmirror-lock";

  /** Closing a second handle on the file would release this JVM's lock, so none is opened. */
  private static final Map<Path, Thread> HOLDERS = new ConcurrentHashMap<>();

  private final Path file;

  /** Null where the thread had the lock already. */
  private final @Nullable FileChannel channel;

  private FolderLock(Path file, @Nullable FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Locks a folder that exists, or refuses. */
  static FolderLock of(Path folder, Consumer<String> warnings) throws IOException {
    Path file = folder.toRealPath().resolve(FILE);
    Thread holder = HOLDERS.putIfAbsent(file, Thread.currentThread());
    if (Thread.currentThread().equals(holder)) {
      return new FolderLock(file, null);
    }
    if (holder != null) {
      throw busy(folder);
    }
    FileChannel channel = null;
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      // A file that is not empty was deleted by its holder after it was opened here.
      if (!take(channel::tryLock, folder, warnings) || channel.size() > 0) {
        throw busy(folder);
      }
      return new FolderLock(file, channel);
    } catch (IOException | RuntimeException e) {
      if (channel != null) {
        channel.close();
      }
      HOLDERS.remove(file);
      throw e;
    }
  }

  /** Takes a lock of the system, or gives null if another has it. */
  @FunctionalInterface
  public interface Attempt {
    @Nullable Object take() throws IOException;
  }

  /** Tells whether the run may go on. Many file systems of clusters have no locks. */
  public static boolean take(Attempt lock, Path folder, Consumer<String> warnings) {
    try {
      return lock.take() != null;
    } catch (IOException | UnsupportedOperationException e) {
      warnings.accept(
          "the file system of "
              + folder
              + " has no locks ("
              + e.getMessage()
              + "); make sure that no other run uses this folder");
      return true;
    }
  }

  /** Returns the refusal of a second run. */
  public static BadInputException busy(Path folder) {
    return new BadInputException(
        folder + " is in use by another run; wait for it, or choose another folder");
  }

  @Override
  public void close() {
    if (channel != null) {
      try (FileChannel held = channel) {
        if (file.toFile().delete()) {
          held.write(ByteBuffer.allocate(1));
        }
      } catch (IOException e) {
        // Only a full disk keeps the mark out, and then a second run cannot write either.
      } finally {
        HOLDERS.remove(file);
      }
    }
  }
}
