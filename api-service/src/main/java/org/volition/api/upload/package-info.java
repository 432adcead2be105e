/** Files that users send to be replayed. */
@NullMarked
package org.volition.api.upload;

import org.jspecify.annotations.NullMarked;
