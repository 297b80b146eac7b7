/** The command line. Its commands and flags are supported; its classes are not. */
@NullMarked
package org.netmirror.cli;

import org.jspecify.annotations.NullMarked;
