/** An analysis through the Java API. */
@NullMarked
package com.example.api;

import org.jspecify.annotations.NullMarked;
