/**
 * The files that labs keep recordings and events in. Readers stream, and name the cause when they
 * refuse a file.
 */
@NullMarked
package org.volition.recordings;

import org.jspecify.annotations.NullMarked;
