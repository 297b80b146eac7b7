package org.netmirror.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.name.Names;
import jakarta.inject.Named;
import org.netmirror.data.Progress;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.work.Workers;
import org.netmirror.plugin.Engine;
import org.netmirror.plugin.Format;
import org.netmirror.wiring.SeriesLoader;

/** Binds how a run is carried out, none of which changes a result. */
final class RunModule extends AbstractModule {
  private final int threads;
  private final Progress progress;
  private final String engine;
  private final Invocation invocation;

  RunModule(int threads, Progress progress, String engine, Invocation invocation) {
    this.threads = threads;
    this.progress = progress;
    this.engine = engine;
    this.invocation = invocation;
  }

  @Override
  protected void configure() {
    bind(Integer.class).annotatedWith(Names.named("threads")).toInstance(threads);
    bind(Progress.class).toInstance(progress);
    bind(Invocation.class).toInstance(invocation);
  }

  @Provides
  static Workers workers(@Named("threads") int threads, Progress progress) {
    return new Workers(threads, progress);
  }

  @Provides
  static SeriesLoader loader(Workers workers, Catalog catalog) {
    return request ->
        request
            .formats(catalog.all(Kind.FORMAT).stream().map(Format.class::cast).toList())
            .threads(workers.threads())
            .progress(workers.progress())
            .read();
  }

  @Provides
  Engine engine(Catalog catalog) {
    return (Engine) catalog.create(Kind.ENGINE, engine);
  }
}
