/** Where the replicates of a study run. Not for use outside this project. */
@NullMarked
package org.netmirror.internal.engine;

import org.jspecify.annotations.NullMarked;
