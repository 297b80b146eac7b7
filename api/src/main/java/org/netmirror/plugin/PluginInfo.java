package org.netmirror.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names and describes a plugin. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface PluginInfo {
  /** The citation of the paper that introduced the mirror's pipeline and its benchmark. */
  String MIRROR_PAPER =
      "Chen, Lubberts, Athreya, Park and Priebe: Euclidean mirrors and first-order changepoints in"
          + " network time series, arXiv:2405.11111";

  /** Returns the name that users type: lower-case words joined by hyphens. */
  String name();

  /** Returns one sentence on what the plugin does. */
  String summary();

  /** Returns the source of the method, which reports show. */
  String citation() default "";
}
