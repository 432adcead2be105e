/**
 * What every headset shares: a link that gives bytes, a decoder that makes samples of them, and a
 * source that reconnects.
 */
@NullMarked
package org.volition.acquisition.live;

import org.jspecify.annotations.NullMarked;
