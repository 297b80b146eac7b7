/** The study engine for Apache Spark. */
@NullMarked
package org.netmirror.spark;

import org.jspecify.annotations.NullMarked;
