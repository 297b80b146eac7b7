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
  /** Returns the name that users type: lower-case words joined by hyphens. */
  String name();

  /** Returns one sentence on what the plugin does. */
  String summary();

  /** Returns the source of the method, which reports show. */
  String citation() default "";
}
