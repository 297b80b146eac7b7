package org.netmirror.contract;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginSource;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.plugin.Plugin;

/**
 * What every plugin must do. Extend the contract of your plugin's kind and return the plugin.
 *
 * @param <P> the kind of plugin
 */
public abstract class PluginContract<P extends Plugin> {
  /** Returns the plugin to test. */
  protected abstract P plugin();

  @Test
  void isRegisteredAndReadsBackFromItsOwnText() {
    PluginSource catalog = Samples.registered();
    assertThat(catalog.create(Kind.of(plugin()), Specs.text(plugin()))).isEqualTo(plugin());
    assertThat(catalog.create(Kind.of(plugin()), Specs.tree(plugin()))).isEqualTo(plugin());
  }

  @Test
  void describesItselfAndEveryParameter() {
    PluginType type = PluginType.of(plugin());
    assertThat(type.info().summary()).isNotBlank();
    assertThat(type.parameters())
        .allSatisfy(parameter -> assertThat(parameter.description()).isNotBlank());
  }
}
