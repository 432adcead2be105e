/** Recordings as sources. They are read a record at a time, so a file's length costs no memory. */
@NullMarked
package org.volition.acquisition.file;

import org.jspecify.annotations.NullMarked;
