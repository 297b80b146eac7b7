package org.netmirror.internal.wiring;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.util.Modules;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Progress;
import org.netmirror.internal.plugins.Discovery;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.words.Dialect;

/**
 * Wires one entry point: the plugins of the calling thread's context class loader, the settings of
 * the run, and over both the caller's modules. Not thread-safe.
 */
public final class CompositionRoot {
  private final List<Module> modules = new ArrayList<>();
  private int threads = Runtime.getRuntime().availableProcessors();
  private Progress progress = Progress.NONE;
  private String engine = Kind.ENGINE.defaultName().orElseThrow();

  private Invocation invocation = new Invocation(null, Dialect.SHELL, null);

  /** Made when first needed, and anew after a change of the settings or the class loader. */
  private @Nullable Injector injector;

  private @Nullable ClassLoader loader;

  /** Sets the number of threads. */
  public void threads(int count) {
    threads = count;
    injector = null;
  }

  /** Sets who is told of progress. */
  public void progress(Progress listener) {
    progress = listener;
    injector = null;
  }

  /** Sets the command that the provenance records. */
  public void command(String text) {
    invocation = new Invocation(text, Dialect.SHELL, null);
    injector = null;
  }

  /** Sets the engine of studies. */
  public void engine(String spec) {
    engine = spec;
    injector = null;
  }

  /** Adds modules whose bindings join or replace the standard ones. */
  public void modules(Module... more) {
    modules.addAll(List.of(more));
    injector = null;
  }

  /** Returns an instance of a class, with all that its constructor asks for. */
  public <T> T get(Class<T> type) {
    try {
      if (injector == null || !Discovery.loader().equals(loader)) {

        List<Module> standard =
            List.of(new CatalogModule(), new RunModule(threads, progress, engine, invocation));
        injector =
            Guice.createInjector(
                modules.isEmpty() ? standard : List.of(Modules.override(standard).with(modules)));
        loader = Discovery.loader();
      }
      return injector.getInstance(type);
    } catch (CreationException | ProvisionException e) {
      throw e.getCause() instanceof BadInputException cause ? cause : e;
    }
  }
}
