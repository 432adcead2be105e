/**
 * The routes that start, list, stop and erase sessions. A write can be read as soon as it is
 * acknowledged.
 */
@NullMarked
package org.volition.api.session;

import org.jspecify.annotations.NullMarked;
