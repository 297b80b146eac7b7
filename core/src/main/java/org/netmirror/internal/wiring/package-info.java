/** The Guice modules behind every entry point. */
@NullMarked
package org.netmirror.internal.wiring;

import org.jspecify.annotations.NullMarked;
