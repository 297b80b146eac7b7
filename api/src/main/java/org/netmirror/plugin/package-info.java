/** What a plugin implements. Start at {@link org.netmirror.plugin.Plugin}. */
@NullMarked
package org.netmirror.plugin;

import org.jspecify.annotations.NullMarked;
