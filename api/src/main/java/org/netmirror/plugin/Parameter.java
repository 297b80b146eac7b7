package org.netmirror.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a component of a plugin's record.
 *
 * <p>Its type is {@code int}, {@code long}, {@code double}, {@code boolean}, {@code String}, an
 * enum, {@code Integer}, {@code Double}, a plugin of any kind, or a {@code List} of {@code Double},
 * {@code String} or plugins. {@code Integer}, {@code Double} and a plugin may be null, which users
 * write as {@code auto}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Parameter {
  /** Returns what the parameter means. */
  String value();
}
