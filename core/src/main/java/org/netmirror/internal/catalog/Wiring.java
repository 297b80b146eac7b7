package org.netmirror.internal.catalog;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.ProvisionException;
import com.google.inject.multibindings.Multibinder;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;

/** The Guice injector over the plugins of the calling thread's context class loader. */
public final class Wiring {
  private static @Nullable ClassLoader loader;
  private static @Nullable Injector injector;

  private Wiring() {}

  /** Returns an instance of a class, with the catalog and whatever else it asks for injected. */
  public static <T> T get(Class<T> type) {
    try {
      return injector().getInstance(type);
    } catch (ProvisionException e) {
      throw e.getCause() instanceof BadInputException cause ? cause : e;
    }
  }

  private static synchronized Injector injector() {
    ClassLoader current =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Wiring.class.getClassLoader());
    if (injector == null || !current.equals(loader)) {
      // Generated classes would slow the start and make newer JDKs warn about sun.misc.Unsafe.
      System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
      List<PluginType> found = Discovery.find(current);
      injector =
          Guice.createInjector(
              binder -> {
                Multibinder<PluginType> plugins =
                    Multibinder.newSetBinder(binder, PluginType.class);
                found.forEach(type -> plugins.addBinding().toInstance(type));
              });
      loader = current;
    }
    return injector;
  }
}
