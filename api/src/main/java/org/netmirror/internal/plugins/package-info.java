/** Plugin records by reflection: finding them, and reading and writing them as text. */
@NullMarked
package org.netmirror.internal.plugins;

import org.jspecify.annotations.NullMarked;
