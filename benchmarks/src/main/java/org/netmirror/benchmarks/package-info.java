/** Benchmarks; see docs/performance.md. */
@NullMarked
package org.netmirror.benchmarks;

import org.jspecify.annotations.NullMarked;
