/** BIDS events tables, read as people save them and written as the standard has them. */
@NullMarked
package org.volition.recordings.events;

import org.jspecify.annotations.NullMarked;
