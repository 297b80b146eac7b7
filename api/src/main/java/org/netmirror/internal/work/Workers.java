package org.netmirror.internal.work;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Progress;

/**
 * Runs indexed work on a number of threads.
 *
 * @param progress told of each finished piece
 */
public record Workers(int threads, Progress progress) {
  /** Runs everything on the calling thread, in silence. */
  public static final Workers SERIAL = new Workers(1, Progress.NONE);

  /** Refuses a number of threads below 1. */
  public Workers {
    if (threads < 1 || threads > 4096) {
      throw new BadInputException("threads must be between 1 and 4096, not " + threads);
    }
  }

  /**
   * Returns the results for 0..{@code count}-1 in order; after a failure, throws that of the lowest
   * index.
   */
  public <T> List<T> map(String task, int count, IntFunction<T> work) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    AtomicInteger done = new AtomicInteger();
    forEach(
        count,
        i -> {
          results.set(i, work.apply(i));
          progress.update(task, done.incrementAndGet(), count);
        });
    return results;
  }

  /** Runs the work for 0..{@code count}-1, starting no more of it after a failure. */
  public void forEach(int count, IntConsumer work) {
    AtomicInteger next = new AtomicInteger();
    SortedMap<Integer, Throwable> failures = Collections.synchronizedSortedMap(new TreeMap<>());
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            try {
              work.accept(i);
            } catch (RuntimeException | Error e) {
              next.set(count);
              failures.put(i, e);
            }
          }
        };
    List<Thread> others =
        IntStream.range(1, Math.min(threads, count))
            .mapToObj(i -> new Thread(worker, "netmirror-" + i))
            .toList();
    others.forEach(Thread::start);
    worker.run();
    others.forEach(Uninterruptibles::joinUninterruptibly);
    if (!failures.isEmpty()) {
      Throwables.throwIfUnchecked(requireNonNull(failures.get(failures.firstKey())));
    }
  }
}
