/** Reading a series from files. Start at {@link org.netmirror.io.SeriesReader}. */
@NullMarked
package org.netmirror.io;

import org.jspecify.annotations.NullMarked;
