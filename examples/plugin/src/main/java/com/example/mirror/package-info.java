/** A model and a localizer for netmirror, written outside it. */
@NullMarked
package com.example.mirror;

import org.jspecify.annotations.NullMarked;
