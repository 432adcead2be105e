/** The folder of recordings and uploads, and its bound. */
@NullMarked
package org.volition.api.storage;

import org.jspecify.annotations.NullMarked;
